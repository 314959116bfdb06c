# From the first carers to the evacuation. The last three roles have no sheet of their own in the plan:
# they hold only what other sheets say of them.
chapter: Chaîne médicale
roles:
  first_nurse:
    title: Premier infirmier sapeur-pompier
    names: [premier infirmier, infirmier sapeur-pompier]
    source: Rôle du premier infirmier sapeur-pompier
    who: [Un infirmier sapeur-pompier protocolé]
    wears: {item: gilet haute visibilité, marking: INFIRMIER SAPEUR-POMPIER}
    radio: {call_sign: celui de l'engin, up: "canal tactique choisi par le COS, 237 « SSU »"}
    means: [Les FMT, Le tableau de gestion du PRV]
    missions:
      - Estimer avec le COS le nombre de victimes (coefficient multiplicateur) et leurs lésions.
      - Passer un message d'ambiance au CRRA 15 (nombre et état, principales pathologies, équipes médicales à envoyer).
      - Demander au COS les renforts de santé, et prévoir la suite de la chaîne médicale.
      - Au moins classer les personnes avec les FMT.
      - Proposer au COS, avec le premier médecin, où mettre le PRV et au besoin le PRI.
      - Rendre compte au premier médecin et tenir le COS informé.
    orders:
      - Aucune évacuation isolée, les personnes valides sont regroupées et surveillées.
      - Pas de soins tant que le tri n'est pas fini et le premier bilan donné au médecin.
      - Gestes de survie seulement, et une couverture de survie sur chaque victime vue.
    see: [multipliers, first_aid]
  first_doctor:
    title: Premier médecin
    source: Rôle du premier médecin
    who: [Un médecin du SMUR ou sapeur-pompier, Il tient lieu de DSM pendant la reconnaissance]
    wears: {item: gilet haute visibilité, marking: MÉDECIN SAPEUR-POMPIER ou MÉDECIN SMUR}
    radio: {call_sign: celui de l'engin, up: "canal tactique choisi par le COS, 237 « SSU »"}
    means: [Les secouristes et infirmiers sur place, Les FMT]
    missions:
      - Estimer avec le COS le nombre de victimes (coefficient multiplicateur) et leurs lésions.
      - Passer un bilan d'ambiance au CRRA 15 (nombre et état, principales pathologies, équipes médicales à envoyer).
      - Demander au COS les renforts de santé, et prévoir la suite de la chaîne médicale.
      - Au moins classer les personnes avec les FMT.
      - Proposer au COS où mettre le PMA et au besoin le PRI.
      - Tenir le COS informé et rendre compte au premier DSM.
    orders:
      - Aucune évacuation isolée.
      - Pas de soins tant que le tri n'est pas fini et le premier bilan donné au CRRA 15.
      - Gestes de survie seulement, et une couverture de survie sur chaque victime vue.
    see: [multipliers, first_aid]
  pickup_officer:
    title: Officier ramassage
    source: Rôle de l'officier ramassage
    who: ["Un chef de groupe, en général le premier arrivé", Désigné par le COS]
    under: le DSI
    wears: {item: chasuble, colour: rouge, marking: OFFICIER RAMASSAGE}
    radio: {call_sign: Officier Ramassage, up: selon l'OCT, down: selon l'OCT}
    means: [Les équipes de ramassage, Des brassards rouges]
    missions:
      - Former les équipes, et fixer leur matériel de brancardage, leur point de rassemblement et leur trajet.
      - Faire classer les victimes avec les FMT.
      - Décider avec le médecin de l'avant ou le DSM dans quel ordre elles partent.
      - Retrouver les victimes et impliqués sortis de la zone, et les faire conduire au PMA.
      - Tenir le DSI informé.
    orders:
      - Convenir avec le médecin de l'avant ou le DSM de ce qui est médicalisé ou paramédicalisé.
      - Gestes de survie seulement, et une couverture de survie sur chaque victime vue, même décédée.
    see: [first_aid]
    to_confirm: "Le document porte « sous les ordres du DS » : nous lisons DSI, à qui cet officier rend compte."
  pickup_doctor:
    title: Médecin ramassage
    names: [médecin de l'avant]
    source: Rôle du médecin ramassage, et Organisation générale du dispositif
    who: [Un médecin du SMUR ou sapeur-pompier, Désigné par le DSM]
    under: le DSM
    wears: {item: chasuble, colour: rouge, marking: MÉDECIN RAMASSAGE}
    radio: {call_sign: Médecin Ramassage, up: "canal tactique choisi par le COS, « Santé »"}
    means: [Les secouristes et soignants du ramassage, Les FMT]
    missions:
      - Évaluer le nombre et l'état des victimes avec l'officier ramassage, et lui demander les renforts de santé.
      - Donner au DSM cette estimation et les principales pathologies.
      - Appliquer le niveau de soins que le DSM a fixé.
      - Faire un premier classement, et décider avec le DSM qui part d'abord au PMA.
    orders:
      - Aucune évacuation isolée.
      - Gestes de survie seulement, et une couverture de survie sur chaque victime traitée.
      - Au moins classer les victimes avec les FMT.
  pma_officer:
    title: Officier PMA
    names: [officier du poste médical avancé]
    source: Rôle de l'officier PMA, et Organisation générale du dispositif
    who: [Un infirmier coordinateur ou un chef de groupe, Désigné par le COS]
    under: le DSM
    wears: {item: chasuble, colour: blanche, marking: OFFICIER PMA}
    radio: {call_sign: Officier PMA, up: selon l'OCT, down: selon l'OCT}
    means: [Les secouristes et paramédicaux donnés par le DSM, Les deux secrétariats, Des brassards blancs]
    missions:
      - Faire monter le PMA là où le COS l'a dit, avec ses zones (tri, UA, UR, dépôt mortuaire, logistique).
      - Désigner les secrétaires d'entrée et de sortie.
      - Avec les forces de l'ordre, installer le dépôt mortuaire et faire filtrer l'accès.
      - Répartir les secouristes comme le demande le médecin-chef PMA.
      - Contrôler les départs avec l'officier évacuation.
      - Donner au DSM le bilan cumulé des entrées et des sorties.
    orders:
      - La FMT est remplie à chaque étape.
      - Garder le contact avec le médecin-chef PMA et l'officier DSM.
      - Confier le matériel à un logisticien, et suivre les médicaments avec le PSM.
  pma_chief_doctor:
    title: Médecin-chef PMA
    names: [médecin-chef du poste médical avancé, médecin PMA]
    source: Rôle du médecin-chef PMA
    who: [Un médecin du SMUR ou sapeur-pompier, Désigné par le DSM]
    under: le DSM
    wears: {item: chasuble, colour: blanche, marking: MÉDECIN-CHEF PMA}
    radio: {call_sign: Médecin-chef PMA, up: "selon l'OCT, « Santé »", down: "à la voix, « Santé »"}
    means: [Tout le personnel du PMA]
    missions:
      - Agencer le PMA avec l'officier PMA (tri, UA, UR, impliqués et CUMP, morgue, évacuation, secrétariats).
      - Placer la pharmacie (lot ACEL, PSM).
      - Désigner le médecin tri, les médecins et infirmiers UA et UR, et le responsable de la pharmacie.
      - Coordonner les soins et valider tout changement de catégorie.
      - Faire le point des entrées et sorties toutes les 15 minutes.
      - Décider avec le médecin évacuation qui sort d'abord.
      - Rendre compte au DSM.
    orders: ["Répondre de la chaîne de soins dans le PMA, du suivi des FMT et, avec l'officier PMA, des secrétariats."]
  entry_desk:
    title: Secrétariat d'entrée du PMA
    names: [secrétariat d'entrée, secrétariat du PMA]
    source: Rôle du secrétariat entrée PMA, et Utilisation des fiches médicales de tri
    who: [Un sapeur-pompier désigné par l'officier PMA, Du personnel formé des centres qui ont un VPMA]
    under: l'officier PMA
    wears: {item: brassard, colour: blanc}
    radio: none
    means: [Le panneau « ENTRÉE PMA », Le mobilier et le matériel du VPMA, Les tableaux des entrées, Les FMT]
    missions:
      - Inscrire chaque victime au tableau d'entrée (avec son code-barres si possible) et sur le talon, à détacher et à classer.
      - Si elle n'a pas de FMT, en ouvrir une, faire poser le bracelet et remplir la partie « avant ».
      - La faire voir par le médecin tri et noter sa catégorie.
      - Donner aux officiers PMA et DSM le nombre d'entrées par catégorie.
    orders: [Personne n'entre sans contrôle., Signaler aussitôt toute difficulté à l'officier PMA.]
  ua_nurse:
    title: Infirmier UA du PMA
    names: [infirmier UA, infirmier de la zone UA, infirmier du PMA, infirmier des urgences absolues]
    source: Rôle de l'infirmier UA PMA
    who: ["Un infirmier du SMUR, ou sapeur-pompier expérimenté ou urgentiste", Désigné par le médecin-chef PMA]
    under: le médecin UA pour les soins, l'officier PMA pour la logistique
    wears: {item: brassard, colour: blanc}
    radio: none
    means: [Les secouristes de la zone UA]
    missions:
      - Installer les postes de soins.
      - Soigner selon les prescriptions écrites des médecins de sa zone.
      - Noter sur la FMT l'heure de chaque médicament.
      - Faire porter ses bons de commande de matériel par les secouristes ou les ambulanciers.
  ur_doctor:
    title: Médecin UR du PMA
    names: [médecin UR, médecin de la zone UR, médecin des urgences relatives]
    source: Rôle du médecin UR PMA
    who: [Un médecin du SMUR ou sapeur-pompier, Désigné par le médecin-chef PMA]
    under: le médecin-chef PMA
    wears: {item: chasuble, colour: blanche, marking: MÉDECIN}
    radio: {up: à la voix, down: à la voix}
    means: [Les secouristes et paramédicaux de la zone UR]
    missions:
      - Réexaminer les UR, les soigner ou les faire soigner.
      - Surveiller le stock de médicaments et de dispositifs médicaux.
      - Compléter la FMT, avec les heures.
      - Classer les victimes pour leur départ et en informer le médecin évacuation.
      - Dire au médecin-chef PMA ce qu'il fait et ce qui le gêne.
    orders: ["Des soins brefs, limités au nécessaire.", Seul le médecin-chef PMA valide un changement de catégorie.]
  ur_nurse:
    title: Infirmier UR du PMA
    names: [infirmier UR, infirmier de la zone UR, infirmier du PMA, infirmier des urgences relatives]
    source: Rôle de l'infirmier UR PMA
    who: [Un infirmier du SMUR ou sapeur-pompier, Désigné par le médecin-chef PMA]
    under: le médecin UR pour les soins, l'officier PMA pour la logistique
    wears: {item: brassard, colour: blanc}
    radio: none
    means: [Les secouristes de la zone UR]
    missions:
      - Installer les postes de soins.
      - Soigner selon les prescriptions écrites des médecins de sa zone.
      - Noter sur la FMT l'heure de chaque médicament.
      - Faire porter ses bons de commande de matériel par les secouristes ou les ambulanciers.
  exit_desk:
    title: Secrétariat de sortie du PMA
    names: [secrétariat de sortie, secrétariat du PMA]
    source: Rôle du secrétariat sortie PMA, et Utilisation des fiches médicales de tri
    who: [Un sapeur-pompier désigné par l'officier PMA, Du personnel formé des centres qui ont un VPMA]
    under: l'officier PMA
    wears: {item: brassard, colour: blanc}
    radio: none
    means: [Le panneau « SORTIE PMA », Le mobilier et le matériel du VPMA, Les tableaux des sorties, Les FMT]
    missions:
      - Inscrire chaque victime qui part au tableau de sortie et sur le talon, à détacher et à classer.
      - Mettre sa FMT à jour, avec la catégorie donnée par le médecin évacuation.
      - Vérifier que le PRE a validé le départ.
      - Donner aux officiers PMA et DSM le nombre de sorties par catégorie.
    orders: [Personne ne sort sans contrôle., Signaler aussitôt toute difficulté à l'officier PMA ou à l'officier évacuation.]
  evacuation_officer:
    title: Officier évacuation
    source: Rôle de l'officier évacuation, et Organisation générale du dispositif
    who: [Un chef de groupe, Désigné par le COS]
    under: le DSM
    wears: {item: chasuble, colour: bleue, marking: OFFICIER ÉVACUATION}
    radio: {call_sign: Officier Évacuation, up: selon l'OCT, down: selon l'OCT}
    means: [Les véhicules d'évacuation publics et privés, Le secrétariat de sortie]
    missions:
      - Recevoir et compter les véhicules, selon qu'ils prennent une ou plusieurs victimes.
      - Organiser leur stationnement, médicalisés à part, et baliser leur trajet.
      - Prévoir une DZ, au besoin avec un officier aéro.
      - Suivre les priorités du médecin évacuation.
      - Envoyer chaque véhicule au PMA quand il est appelé, avec sa mission et son retour éventuel.
      - Tenir le DSM informé des évacuations.
    orders: ["Tout engin part avec son équipage complet, et passe par le secrétariat de sortie."]
  pri_officer:
    title: Officier PRI
    names: [officier du point de rassemblement des impliqués]
    source: Rôle de l'officier PRI
    who: [Un chef de groupe, Désigné par le COS]
    under: le DSM
    wears: {item: chasuble, colour: jaune, marking: CHEF DE SECTEUR}
    radio: {call_sign: Officier PRI, up: selon l'OCT, down: selon l'OCT}
    means: [Tout ce qui est affecté au PRI]
    missions:
      - Compter les moyens de son secteur (sapeurs-pompiers, SMUR, AASC, CUMP).
      - Faire le point avec le DSM (nombre d'impliqués, actions, suite prévue, contraintes) et lui demander ce qui manque.
    orders:
      - Suivre l'état des impliqués qui pourraient devenir des victimes.
      - Prévenir le DSM de tout changement de catégorie et de toute nouvelle victime.
    to_confirm: "La fiche ne nomme pas son chef : nous retenons le DSM, à qui il rend compte."
  triage_doctor:
    title: Médecin tri (sans fiche propre)
    names: [médecin tri, médecin trieur, médecin tri du PMA]
    source: Utilisation des fiches médicales de tri, et Rôle du médecin-chef PMA
    who: [Désigné par le médecin-chef PMA]
    missions:
      - Classer chaque victime à l'entrée du PMA et dicter sa catégorie au secrétaire.
      - Remplir la partie « tri » de la FMT, la plier sur la catégorie et la remettre au cou de la victime.
  ua_doctor:
    title: Médecin UA (sans fiche propre)
    names: [médecin UA, médecin UA du PMA, médecin de la zone UA, médecin des urgences absolues]
    source: Rôle du médecin-chef PMA, et Rôle de l'infirmier UA PMA
    who: [Désigné par le médecin-chef PMA]
    missions: ["Écrire les prescriptions de la zone UA, dont les infirmiers lui soumettent tout problème de soins."]
  evacuation_doctor:
    title: Médecin évacuation (sans fiche propre)
    names: [médecin évacuation]
    source: Utilisation des fiches médicales de tri, et Rôle de l'officier évacuation
    who: [Désigné par le DSM]
    missions:
      - Classer chaque victime à sa sortie du PMA, dicter sa catégorie au secrétaire et plier la FMT en conséquence.
      - Fixer les priorités d'évacuation, avec le médecin-chef PMA.
