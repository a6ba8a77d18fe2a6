run: preview --preset changelist --tag 1.2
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
