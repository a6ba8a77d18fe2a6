# common-changelog.org, with an Unreleased section on top.
preset: keep-a-changelog

unreleased:
  optional: false
  links: tag
  groups: [Changed, Added, Removed, Fixed]

skip:
  - authors: estate-catalog
  - only-paths:
      - "**/{.github,tests,docs,.tmp,.stryker-tmp,coverage,reports,output,node_modules,.vscode,.idea,.coderabbit}/*"
      - "**/{.gitignore,.nvmrc,.markdownlint.json,.markdown-link-check.json,.c8rc.json,.coderabbit.yaml,.doclinterrc.yml}"
      - "**/{pnpm-lock.yaml,package-lock.json,yarn.lock,LINTING.md,CONTRIBUTING.md}"
      - "**/{vitest.config.js,vitest.integration.config.js,eslint.config.js,stryker.config.json}"

sections:
  - { title: Changed, types: [changed, deps], bump: patch }
  - { title: Added, types: [added], bump: minor }
  - { title: Removed, types: [removed], bump: patch }
  - { title: Fixed, types: [fixed], bump: patch }
  - { title: "{value}", split-by: scope, when: { scopes: /./ } }
  - { title: Uncategorized, fallback: true }

versioning:
  short-tags: refuse

changelog:
  rules:
    filename: warning
    title-text: error
    no-releases: error
    unreleased-first: warning
    latest-release-first: error
    latest-definition-first: warning
    release-heading: warning
    release-heading-depth: warning
    release-version: error
    release-version-link: warning
    release-version-link-reference: warning
    no-empty-release: warning
    group-heading: warning
    group-heading-type: error
    group-order: error
    group-content: warning
    no-uncategorized-changes: error
    change-reference: error
    change-mood: warning
