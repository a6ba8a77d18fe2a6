packages:
  - packages/*
  - actions/*
  - tools/*
