struct = 'DotMut'
below = ['dot', 'dsubbotandorrecfixmut']
sources = files('generator.cpp', 'rung.cpp', 'syntax.cpp')
