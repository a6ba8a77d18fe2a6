run: preview --preset ansible --tag 1.2.0
files:
  changelogs/fragments/a.yml: |
    minor_changes:
      - Add ``size_x`` (`docs <https://x.example>`__).
    trivial: [Not shown]
    add plugin.filter:
      - {name: to_csv, description: Make CSV}
