packages:
  - packages/*
  - test
  - bench
  - examples
allowBuilds:
  dtrace-provider: false
  esbuild: false
  protobufjs: false
