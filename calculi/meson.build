# Each rung's folder sets `sources`, and `below`: the rungs whose rules it reuses.
calculi = {}
all_rungs = []
foreach rung : rungs
  subdir(rung)
  reused = [common]
  foreach lower : below
    reused += calculi[lower]
  endforeach
  rules = static_library(rung, sources, dependencies: reused)
  calculi += {rung: declare_dependency(link_with: rules, dependencies: reused)}
  all_rungs += calculi[rung]
endforeach

each_rung = '-DF2DOT_EACH_RUNG=F2DOT_FOLDER(@0@)'.format(')F2DOT_FOLDER('.join(rungs))
ladder = declare_dependency(
  link_with: static_library('ladder', 'ladder.cpp', cpp_args: each_rung, dependencies: all_rungs),
  dependencies: all_rungs,
)
