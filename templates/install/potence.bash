# Complétion de potence pour bash.

<<choices>>
_potence() {
    local choices
    _potence_choices "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[@]:1:COMP_CWORD-1}"
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "${COMP_WORDS[COMP_CWORD]}")
}

complete -o filenames -o default -F _potence potence
