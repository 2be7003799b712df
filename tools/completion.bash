# shellcheck shell=bash
# Completion for f2dot and f2dot-RUNG. Commands and options are read from --help, so they cannot go stale.

_f2dot() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words='' files=''
  case $previous in
    --engine) words='definitional machine small-step' ;;
    --format) words='text latex html json coq' ;;
    --rung | --rungs) words='@RUNGS@' ;;
    --fuel | --budget | --work | --width | --line | --steps | --seed | --count | -e | --expression) ;;
    *)
      if [[ $current == -* ]]; then
        words=$("$1" --help | grep -oE -- '--[a-z][a-z-]+')
      elif ((COMP_CWORD == 1)); then
        words=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p') files=yes
      elif [[ ${1##*/} == f2dot && ${COMP_WORDS[1]} =~ ^(diff|separate|rules|fuzz|repl)$ ]]; then
        words='@RUNGS@'
      else
        files=yes
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(
    compgen -W "$words" -- "$current"
    [[ -z $files ]] || compgen -f -- "$current"
  )
}

complete -o filenames -F _f2dot f2dot
# shellcheck disable=SC2043 # Meson fills in the list
for _f2dot_rung in @RUNGS@; do complete -o filenames -F _f2dot "f2dot-$_f2dot_rung"; done
unset _f2dot_rung
