#include "trace/event.h"

/* Those of docs/trace.schema.json; a test keeps the two lists equal. */
static const char types[] =
    "debut fin reduction transfert chiffre valeurs-absolues arrondi racine horner euclide remontee "
    "normalisation convention multiple residu variable contenu contenus pseudo-division tour paire "
    "critere ajout retrait unitaire interreduction multiples origine comparaison arc paire-critique pivot "
    "elimination substitution contradiction lagrange constante-en-facteur produit-donne monome candidats "
    "petit-degre racine-evidente facteurs-multiples discriminant changement-de-variable carres eisenstein "
    "reduction-modulaire cyclotomiques coefficients-indetermines hensel frobenius divisions-essayees "
    "degres-distincts degres-egaux norme-de-trager binome somme-geometrique racines-primitives "
    "racines-conjuguees sans-forme-close signe-du-discriminant barreau petit-premier pratt "
    "premier-probable puissance-parfaite rho temoin-de-fermat premier-de-gauss diviseurs-par-norme crible "
    "denombrement derivees-successives exposants congruence divisibilite equation-reduite translation "
    "carre cumul racines-diviseur derivee-symbolique valeur-en-racine forme-polaire inconnues cycle "
    "periode-commune facteur-commun denominateur pole-simple pole-multiple partie-polaire eclatement";

bool event_type_exists(const char *type) {
    return text_in_words(type, types);
}
