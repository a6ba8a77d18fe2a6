# What every convention shares. By itself it lists each change by its title, in one section.
config-version: 1

history:
  backport-patterns:
    - '/^\W*(?:(?:this is )?(?:an? )?(?:auto(?:matic|mated)? |manual )?)(?:back-?port|cherry[ -]?pick)(?:s|ed)?:?(?: of| for)?(?: pull requests?| PRs?)? ((?:#\d+(?:,? (?:and )?)?)+)(?:$|[.:(]|(?:to|onto|into|on|for|from|done by) )/i'
    - '/^backport [0-9a-f]{7,40} from (#\d+)/i'
    - '/\((?:back-?port|cherry[ -]?pick)(?: of)? (#\d+)\)/i'
    - '/^\[(?:back-?port[^\]]{0,50}|(?:release[ /-])?v?\d+\.[\dx.]+)\].*?\((#\d+)\)/i'
  reviewed-labels: [release-notes-reviewed]

changelog:
  rules: { unclosed-block: error, unique-release: error, unreleased-first: error }

templates:
  entry: "- {{text}}{{#links.length}} ({{links}}){{/links.length}}"
  notes: "{{>sections}}"
  vars: { intro: "", spaced: "" }
  partials:
    sections: |
      {{#sections}}
      ### {{title}}

      {{#vars.intro}}
      {{vars.intro}}

      {{/vars.intro}}
      {{#entries}}
      {{entry}}
      {{#vars.spaced}}
      {{^last}}

      {{/last}}
      {{/vars.spaced}}
      {{/entries}}
      {{#entries.length}}

      {{/entries.length}}
      {{#sections}}
      #### {{title}}

      {{#entries}}
      {{entry}}
      {{/entries}}

      {{/sections}}
      {{/sections}}
