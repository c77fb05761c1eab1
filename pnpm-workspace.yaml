packages:
  - packages/*
  - bench
  - conformance
  - examples
  - tests

overrides:
  # The drop-in, as a user would write it: unified, remark and their plugins all get ours.
  # Comparisons install the real library under the aliases trough-1 and trough-2, which this does not reach.
  trough: workspace:@ware/trough-compat@*
  # The root lists the packages by their folders, for npm's sake. pnpm would copy those before they are built.
  "ware>@ware/core": workspace:*
  "ware>@ware/myddle-compat": workspace:*
  "ware>@ware/processing-pipe-compat": workspace:*
  "ware>@ware/rippleware-compat": workspace:*
  "ware>@ware/trough-compat": workspace:*
  "ware>@ware/warewolf-compat": workspace:*
  # npm's `ware` is a peer in the benchmark. It is pinned here, because changesets would take a range for one of our root.
  "ware-bench>ware": 1.3.0

# Packages name core by a plain range, because npm refuses `workspace:` when it installs from a git URL.
linkWorkspacePackages: deep
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - unrs-resolver
onlyBuiltDependencies:
  - esbuild
verifyDepsBeforeRun: install
