# Other names for the columns of the departure table. Case, accents and punctuation do not count.

Code: [code départ, code du départ, code de départ, code sinistre]
Libellé: [libellés, libellé départ, libellé du départ, intitulé, intitulé du départ, nom, nom du départ, désignation]
Engins: [engin, engins engagés, engins à engager, engins du départ, moyens, moyens engagés, véhicules]
Remarques: [remarque, remarque(s), remarques du départ]
Remarques appliquées: [remarque appliquée]
Manuel: [manuelle, départ manuel, choix manuel]
