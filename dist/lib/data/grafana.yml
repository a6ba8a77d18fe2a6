# Grafana: "Area: Summary" titles, in four sections.
preset: base

skip:
  - not: { labels: add to changelog }

titles:
  format: markdown
  pattern: '/^(?:\[[^\]]+\]:?\s*)?(?:(?<scope>[^:]+):\s*)?(?<text>.+)/'

sections:
  - { title: Features and enhancements, fallback: true, bump: minor }
  - title: Bug fixes
    labels: type/bug
    when: { title: '/\b(bug|hot)?fix(es|ed|ing)?\b/i' }
    bump: patch
  - { title: Breaking changes, labels: breaking change, breaking: true, priority: 2 }
  - title: Plugin development fixes & changes
    labels: [area/grafana/ui, area/grafana/toolkit, area/grafana/runtime]
    priority: 1

exclusive-labels:
  changelog: [add to changelog, no-changelog]

sort: [scope, text]

check:
  require:
    - labels: [add to changelog, no-changelog]
    - when: { labels: breaking change }
      description: "/^#+ Release notice breaking change/m"
      message: a breaking change needs a notice that says what users must do
      example: "# Release notice breaking change"
    # One rule for each way in which a title can miss "Area: Summary", so that the message says which.
    - when: &listed { labels: add to changelog }
      title: '/^\s*(\[.+\]:?\s)?[^:]+:\s*\S/'
      message: write it as the area, a colon and a summary
      example: "Alerting: Keep silences after a restart"
    - when: *listed
      title: '/^(?!.*:)|^\s*(\[.+\]:?\s)?[A-Z]/'
      message: start the area with a capital letter
    - when: *listed
      title: '/^(?!.*:)|^\s*(\[.+\]:?\s)?[a-zA-Z0-9\s/-]+:/'
      message: use only letters, digits, spaces, hyphens and slashes in the area
    - when: *listed
      title: '/^(?!.*:.)|^\s*(\[.+\]:?\s)?[^:[]*:\s/'
      message: put a space after the colon
    - when: *listed
      title: '/^(?!.*:\s*\S)|^\s*(\[.+\]:?\s)?[^:[]*:\s*[A-Z]/'
      message: start the summary with a capital letter

history:
  backports: own

contributors:
  credit: first-commit

templates:
  entry: "- {{#scope}}**{{scope}}:** {{/scope}}{{text}} {{links}}{{#authors}}, {{profile}}{{/authors}}"
  changelog-heading: "# {{version}} ({{date}})"
