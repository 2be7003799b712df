struct = 'Kernel'
below = ['fsub']
sources = files('generator.cpp', 'pushback.cpp', 'rules.cpp', 'rung.cpp', 'subtyping.cpp')
