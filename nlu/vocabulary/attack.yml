# The words of the attack sheet. Figures of speech go under `ignore`.

from_police:
  suggests:
    - (ici|c'est|appel (du|de la)|de la part (du|de la)) [le|la] (cic|corg|police|gendarmerie|commissariat)
    - (cic|corg)

attack_reported:
  "yes":
    - attentat
    - (attaque|acte|commando) terroriste
    - terroriste~
    - tuerie de masse
    - kamikaze
    - ceinture (d'explosifs|explosive)
  ignore:
    - attentat à la pudeur
    - (alerte|menace|plan|exercice|commémoration) [d|de l] attentat

shooting:
  "yes":
    - coup~ de (feu|fusil|pistolet|revolver|carabine)
    - (fusillade|tirs|tireur~|mitraille|mitraillé~|canarde)
    - (ouvert|ouvre|ouvrent) le feu
    - (a|ont) fait feu
    - (vide|vidé|vident) (son|un|leur~) chargeur~
    - criblé~ de balles
    - (ça|ils|quelqu'un) (tire|tirent) (de partout|partout|dans tous les sens|dehors|encore|en rafale~|dans (la|le|l) (rue|gare|salle|centre|magasin|école|foule|tas|hall))
    - (tire|tirent|tiré|tirer|tirait) (dessus|sur (<people>|les <people>|des <people>|nous|moi|lui|quelqu'un|un homme|une femme)|dans la foule|à balles|en l'air)
    - (tire|tirent|tiré) (à|au|avec (un|une|son|sa|des)) [la|l] (fusil|pistolet|kalachnikov|kalach|arme~|carabine|revolver)
    - (blessé~|plaie~|touché~|tué~|abattu~) par (balle~|arme à feu)
  ignore:
    - (tir|tirs) (au but|de mortier~|de feu d'artifice|à l'arc|de mine)
    - (en plein|pendant le|c'est le|avant le) coup de feu
    - (tire|tiré|tirer|tirant) dessus (pour|mais|et ça|avec (la|les|une) (main~|pince))

bursts:
  "yes":
    - (tir|tirs|tire|tirent|tiré|feu|coups) [en|par] rafale~
    - rafale~ (de|d) (tirs|kalachnikov|kalach|mitraillette|arme~|balles|coups de feu)
    - (tir|tirs|tire|tirent) ... (kalachnikov|kalach|mitraillette|arme~ automatique~|fusil d'assaut)
  "no": [(un seul|un) coup de feu, coup par coup]

explosion:
  "yes":
    - (explosion~|déflagration~)
    - (a|ont|vient d|viennent d) (explosé|exploser)
    - fait (exploser|sauter) (sa|une|la|le|un) (bombe|ceinture|voiture|distributeur)
  ignore:
    - (pneu~|ampoule|ballon|tête|cœur|crâne|téléphone|verre|vitre~|pare-brise|tuyau|canalisation|conduite d'eau|facture|bouton|varice|abcès|genou|il|elle|roue) [avant|arrière] [qui] (a|ont|vient d) (explosé|exploser)
    - (va|vais|vont) exploser
    - (a|ont) explosé (de|en) (rire|colère|joie|sanglots|larmes|rage)
    - (a|ont) explosé (le|la|les|sa|son|ma|mon|mes|un|une)
    - explosion (de|d) (joie|colère|rire|un pneu|pneu)
    - (risque|danger) [d] explosion

mass_stabbing:
  "yes":
    - (poignarde|poignardent|poignardé|plante|égorge|attaque|attaqué) (des|les|plusieurs|N) <people> ... (couteau|machette|hache|sabre)
    - (poignarde|poignardent|poignardé|égorge) [des|les|plusieurs] <people>
    - coups de (couteau|machette|hache|sabre) (à|aux|sur|dans) [des|les|plusieurs] <people>
    - (plusieurs|des) (personnes|gens|passants) poignardé~

ramming:
  "yes":
    - (fonce|foncé|foncent|fonçant) [délibérément|volontairement|exprès] (sur|dans) [des|les] <people>
    - (voiture|camion|véhicule)-bélier ... <people>

hostages:
  "yes": [prise d'otage~, (en|des|les|N) otage~, preneur~ d'otage~]
  ignore: [(grève|grévistes|sncf|syndicats) ... en otage~]

deliberate:
  suggests:
    - (bombe|colis|sac|engin|grenade|valise) ... (a explosé|vient d'exploser)
    - colis piégé
    - voiture piégée
    - s'est fait (exploser|sauter)

ordinary_cause:
  suggests:
    - gaz
    - chaudière
    - butane
    - propane
    - chauffe-eau
    - barbecue
    - batterie
    - pétard~
    - cocotte-minute
    - compresseur
    - transformateur
    - silo

public_site:
  landmarks: yes
  suggests:
    - (gare|centre commercial|galerie marchande|supermarché|salle de (spectacle|concert)|concert|musée|hôpital|stade|cinéma|théâtre)
    - (école|collège|lycée|université|église|mosquée|synagogue|aéroport|marché de noël|festival|discothèque|terrasse~ de café)
  ignore: [(rue|avenue|place|quartier|boulevard|route) <of> (gare|église|école|hôpital|lycée|stade|musée|théâtre)]

public_transport:
  suggests: [dans (le|un|une|la) (métro|bus|tram|tramway|train|rer|rame|tgv|ter)]

sensitive_site:
  "yes": [seveso, centrale nucléaire, raffinerie, site (sensible|militaire|industriel)]

many_people:
  suggests:
    - (foule|(beaucoup|plein) de (monde|gens|blessés|morts|victimes))
    - (gens|corps|blessés|morts) (partout|à terre|par terre|au sol)
    - (dizaines|centaines) de (personnes|gens)

cloud:
  "yes": [(nuage|fumée~|brouillard) (jaune~|vert~|orange~|coloré~|verdâtre~|jaunâtre~|rose~|toxique~)]

liquid:
  "yes":
    - liquide ... (répandu|projeté|aspergé|pulvérisé|renversé)
    - (répandu|projeté|aspergé|pulvérisé|asperge|pulvérise|répand) (un|du|d'un) (liquide|produit)
