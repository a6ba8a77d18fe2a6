run: write --preset towncrier --tag 2.0 --date 2030-01-02
writes: docs/news.rst
files:
  docs/news.rst: "News\n~~~~\n\n.. start\n\n1.0 / old\n=========\n"
  pyproject.toml: |
    [tool.towncrier]
    package = "acme"
    package_dir = "src"
    filename = "docs/news.rst"
    start_string = ".. start\n"
    title_format = "{version} / {project_date}"
    issue_format = "`{issue} <https://x.example/{issue}>`_"
    ignore = ["notes.txt"]
    [[tool.towncrier.type]]
    directory = "fix"
    name = "Mended"
    [[tool.towncrier.type]]
    directory = "chore"
    name = "Chores"
    showcontent = false
  src/acme/newsfragments/notes.txt: ''
  src/acme/newsfragments/007.fix: "Mend ``a``.\n\nSee :ref:`b`."
  src/acme/newsfragments/gh-10.fix.1.rst: Twice.
  src/acme/newsfragments/gh-3.fix: Twice.
  src/acme/newsfragments/fix.1.2.chore: Hidden.
  src/acme/newsfragments/+1.chore: Kept.
