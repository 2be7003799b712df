# shellcheck shell=bash
# Chooses the toolchain, for the scripts that source this from the project's root.
#
# Sets `toolchain` to debian, conda or own; `build` to the folder to build in; and `conda` to the installer, if any.
# F2DOT_TOOLCHAIN overrides the choice. That build goes in a folder of its own, so that the two can stand side by side.
conda=$(command -v micromamba || command -v mamba || command -v conda || true)
conda_prefix=$PWD/build-packages
if command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; then
  toolchain=debian
elif [[ -n $conda || -d $conda_prefix/conda-meta ]]; then
  toolchain=conda
else
  toolchain=own
fi
build=build
if [[ ${F2DOT_TOOLCHAIN:-$toolchain} != "$toolchain" ]]; then
  toolchain=$F2DOT_TOOLCHAIN
  # shellcheck disable=SC2034
  build=build-$toolchain
fi
case $toolchain in
  debian | own) ;;
  conda)
    [[ $PATH == "$conda_prefix/bin:"* ]] || PATH=$conda_prefix/bin:$PATH
    export CXX=$conda_prefix/bin/g++ BOOST_ROOT=$conda_prefix
    export CPPFLAGS="-isystem '$conda_prefix/include'" LDFLAGS="-L'$conda_prefix/lib' -Wl,-rpath,'$conda_prefix/lib'"
    ;;
  *) echo "F2DOT_TOOLCHAIN is debian, conda or own; not '$toolchain'" >&2 && exit 2 ;;
esac
