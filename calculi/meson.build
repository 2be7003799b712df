# Each rung's folder sets `struct`, its name in C++; `below`, the rungs whose rules it reuses; and `sources`.
calculi = {}
all_rungs = []
structs = []
headers = ''
foreach rung : rungs
  subdir(rung)
  reused = [common]
  foreach lower : below
    reused += calculi[lower]
  endforeach
  rules = static_library(rung, sources, cpp_args: rules_are_declared, dependencies: reused)
  calculi += {rung: declare_dependency(link_with: rules, dependencies: reused)}
  all_rungs += calculi[rung]
  structs += struct
  headers += '#include "calculi/@0@/rung.hpp"\n'.format(rung)
endforeach

# Only these two files know the list, so only they are compiled again when it changes.
configure_file(input: 'list.hpp.in', output: 'list.hpp', configuration: {'HEADERS': headers, 'STRUCTS': ', '.join(structs)})
placards = declare_dependency(
  link_with: static_library('placards', 'placards.cpp', dependencies: libraries, override_options: lightly_optimised),
)
ladder = declare_dependency(
  link_with: static_library('ladder', 'ladder.cpp', dependencies: all_rungs),
  dependencies: all_rungs + placards,
)
