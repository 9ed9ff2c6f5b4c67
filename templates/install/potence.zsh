#compdef potence
# Complétion de potence pour zsh.

<<choices>>
local choices
_potence_choices "${words[CURRENT]}" "${(@)words[2,CURRENT-1]}"
{ [[ -n $choices ]] && compadd -- ${=choices} } || _files
