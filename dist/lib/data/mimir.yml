# Grafana Mimir: titles by area, each tagged with its scope.
preset: base

skip:
  - not: { labels: add-to-changelog }

titles:
  format: markdown

text:
  replace:
    - { find: '/^\[[^\]]+\]:?\s*/' }
    - { find: '/(?<!\.)\.+$/' }

sections:
  - { title: Grafana Mimir, labels: area/mimir }
  - { title: Mixin, labels: area/mixin }
  - { title: Jsonnet, labels: area/jsonnet }
  - { title: Mimirtool, labels: area/mimirtool }
  - { title: Mimir Continuous Test, labels: area/continuous-test }
  - { title: Query-tee, labels: area/query-tee }
  - { title: Documentation, labels: area/docs }
  - { title: Tools, labels: area/tools }

subsections:
  - { title: "[CHANGE]", labels: scope/change, bump: minor }
  - { title: "[FEATURE]", labels: scope/feature, bump: minor }
  - { title: "[ENHANCEMENT]", labels: scope/enhancement, bump: minor }
  - { title: "[BUGFIX]", labels: scope/bugfix }
  - { title: "[UNKNOWN]", fallback: true }

exclusive-labels:
  area:
    &areas [
      area/mimir,
      area/mixin,
      area/jsonnet,
      area/mimirtool,
      area/continuous-test,
      area/query-tee,
      area/docs,
      area/tools,
    ]
  scope: &scopes [scope/change, scope/feature, scope/enhancement, scope/bugfix]

empty-sections: print-unless-patch
sort: text

check:
  require:
    - when:
        {
          not:
            {
              labels: [changelog-not-needed, dependency-update, vendored-mimir-prometheus-update, helm-weekly-release],
            },
        }
      labels: add-to-changelog
      message: add "add-to-changelog", or "changelog-not-needed" if users will not notice this change
    - { when: &listed { labels: add-to-changelog }, labels: *areas }
    - { when: *listed, labels: *scopes }
    # One rule for each way in which a title can miss "Area: Summary", so that the message says which.
    - when: *listed
      title: '/^\s*(\[.+\]:?\s)?[^:]+:\s*\S/'
      message: write it as the area, a colon and a summary
      example: "Ruler: Stop leaking timers"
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

versioning:
  tag-prefix: mimir-

changelog:
  after: "# Changelog"

templates:
  entry: "* {{section}} {{text}}.{{#prs}} #{{number}}{{/prs}}"
  changelog-heading: ""
  notes: |
    ## {{version}}

    {{#sections}}
    ### {{title}}

    {{#sections}}
    {{#entries}}
    {{entry}}
    {{/entries}}
    {{/sections}}
    {{^empty}}

    {{/empty}}
    {{/sections}}
