# Donne à « choices » les mots possibles après ceux qui sont passés ; s'il reste vide, un fichier est attendu.
_potence_choices() {
    local typed=$1 previous='' command='' operation='' word
    shift
    for word in "$@"; do
        case " <<operation-names>> " in *" $word "*) operation=${operation:-$word} ;; esac
        case " <<all-names>> " in *" $word "*) command=${command:-$word} ;; esac
        previous=$word
    done
    choices=-
    case $previous in
        -o) choices='' ;;
<<value-branches>>    esac
    [ "$previous" = --anneau ] && choices='Z Z[i] Q[X] Q[x,y] Q[x,y,z] R[X] C[X] Z[X] F2[X] F5[X]'
    [ "$previous" = --methode ] && case $operation in
<<method-branches>>    esac
    [ "$choices" = - ] || return 0
    choices=''
    case $typed in -*) case $command in
<<option-branches>>    esac ;; esac
    case $typed:$command:$operation in
        -*) choices="$choices --aide" ;;
        *:: | *:aide:) choices='<<all-names>>' ;;
        *:verifier: | *:entrainer: | *:generer:) choices='<<operation-names>>' ;;
    esac
}
