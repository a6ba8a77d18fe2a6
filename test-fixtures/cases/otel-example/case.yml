run: preview --preset otel --tag v1.2.0
files:
  .chloggen/a.yaml: '{change_type: bug_fix, component: ui, note: Trim names., issues: [7, 5], subtext: Tabs too.}'
