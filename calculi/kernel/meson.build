struct = 'Kernel'
below = ['fsub']
sources = files('generator.cpp', 'rules.cpp', 'rung.cpp', 'subtyping.cpp')
