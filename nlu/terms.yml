# Lists of words that several patterns share, written <name> there.

not: (pas|plus)
the: (le|la|l|les|un|une|des|du|mon|ma|mes|son|sa|ses|notre|leur|ce|cet|cette)
of: (de|d|du|de la|de l|des)
in: (dans|à|au|aux|en|sur)
hurt: (blessé~|victime~|mort~|brûlé~|intoxiqué~|incarcéré~|urgence~ absolue~|urgence~ relative~|décédé~|tué~|noyé~)
people: (gens|personnes|passants|piétons|clients|enfants|élèves|voyageurs|spectateurs|passagers|fidèles|la foule|tout le monde|le public|les terrasses)
someone: (quelqu'un|personne~|dame|femme|homme|monsieur|enfant~|bébé|fils|fille|mari|mère|père|voisin~|gens|occupant~|locataire~|résident~|famille)
car: (voiture~|véhicule~|auto|bagnole~|fourgon~|camionnette~|utilitaire~|fourgonnette~|berline~)
truck: (camion~|poids lourd~|semi-remorque~|semi|camion-citerne)
limb: (doigt~|main~|bras|jambe~|pied~|pouce|orteil~|phalange~|index|membre~)
chest: (poitrine|thorax|sternum|cage thoracique)
pills: (cachets|comprimés|médicaments|médocs|somnifères|pilules|gélules|antidépresseurs|anxiolytiques)
