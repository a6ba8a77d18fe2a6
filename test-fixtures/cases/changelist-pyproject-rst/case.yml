run: preview --preset changelist --format rst
previous: v1.1
users: { ann: Ann Lee, zed: null, bob: null }
pulls:
  - number: 31
    title: Sizes
    author: ann
    reviewers: [bob]
    labels: ['type: Maintenance']
    body: "```release-note {label=\"Bug fix, API\"}\nReject `NaN`\nin sizes.\n```"
    commits: [{ message: "Sizes\n\nCo-authored-by: Z <zed@example.com>" }]
files:
  pyproject.toml: |
    [tool.changelist]
    title_template = "`{repo_name}` {{{version}}}"
    intro_template = """
      Hello.
    """
    outro_template = "Bye."
    ignored_user_logins = ["web-flow", "zed"]
    pr_summary_regex = "^```release-note\\s*(?P<summary>[\\s\\S]*?\\w[\\s\\S]*?)\\s*^```"
    pr_summary_label_regex = """{[^}]*?label=[\\"](?P<label>[^\\"]+)[^}]*?}"""
    [tool.changelist.label_section_map]
    "fix" = "Never: a pattern starts at the start"
    "bug\\ \\w+" = "Mended"
