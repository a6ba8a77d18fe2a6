run: preview --preset towncrier --tag 1.2.0 --date 2030-01-02
files:
  towncrier.toml: "[tool.towncrier]\nname = 'Acme'\nfilename = 'NEWS.md'\ndirectory = 'news'\n"
  news/9.feature.md: Add a dark theme.
  news/12.feature.md: Add a dark theme.
  news/30.bugfix.md: Trim names.
  news/+x.bugfix.md: Stop a crash.
  news/7.misc: ''
  news/8.misc: ''
