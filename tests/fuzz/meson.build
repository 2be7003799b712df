# Built only on request, by tools/fuzz-inputs: linking needs clang.
foreach target : ['parser', 'derivations']
  executable('fuzz_' + target, target + '.cpp', dependencies: ladder, link_args: '-fsanitize=fuzzer', build_by_default: false)
endforeach
