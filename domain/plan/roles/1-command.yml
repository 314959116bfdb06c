# Who commands. From the ORSEC NOVI plan of the Allier, in our words; docs/plan.md describes the fields.
# `names` are the ways people call the role; its title is always one. `under` is left out where the plan is silent.
chapter: Commandement
roles:
  dos:
    title: Directeur des opérations de secours (DOS)
    names: [DOS, directeur des opérations de secours, préfet, dirige les opérations de secours, dirige les secours]
    source: Organisation générale du dispositif
    who: [Le maire d'abord, "Le préfet, ou un membre du corps préfectoral, dès que l'événement dépasse la commune"]
    missions:
      - Fixer les priorités et la ligne générale, diriger et coordonner tous les intervenants.
      - Annoncer aux maires et aux autres acteurs qu'il prend la direction et active ORSEC NOVI (courriel, fax ou téléphone).
      - Désigner le COS et le DSM.
      - Activer le COD et le PCO, de lui-même ou à la demande du COS, et dire ce qu'il en attend.
      - Mobiliser les moyens publics et privés de son territoire, et anticiper les suites.
      - Piloter la communication et informer les échelons supérieurs.
  cos:
    title: Commandant des opérations de secours (COS), chef de site
    names: [COS, commandant des opérations de secours, chef de site, CDS, quatrième COS, commande les secours,
            commande les opérations de secours]
    source: Rôle du chef de site, et Organisation générale du dispositif
    who: [Le DDSIS ou son représentant, Le chef de site départemental, Désigné par le DOS]
    under: le DOS
    wears: {item: chasuble, colour: jaune, marking: COS}
    radio: {call_sign: indicatif de commandement, up: 238 « Commandement », down: selon l'OCT}
    means: [Tout ce qui est sur place, Le PC de site, Le PCO (aux ordres du DOS)]
    missions:
      - Organiser et coordonner tous les secours, publics et privés.
      - Faire le tour des lieux avec le COS qu'il relève.
      - Annoncer sa prise de commandement au CODIS (bilan provisoire, position du PC, du CRM et du PCO, éléments nouveaux).
      - Demander les renforts de commandement, de santé et de spécialités.
      - Découper le chantier en secteurs NOVI.
      - Bâtir les secours avec le DSM et obtenir de lui, régulièrement, le nombre et la répartition des personnes.
      - Choisir ou valider avec le DSM l'emplacement du PMA.
      - Désigner le DSI et les officiers DSM, ramassage, PMA, évacuation et PRI.
      - Tenir informés le CODIS (par le PC) et le COD (par le PCO).
      - Devant un péril imminent, protéger la population et les intervenants, puis en rendre compte au DOS.
    orders:
      - Donner un ordre initial, et son objectif au chef PC.
      - Garder le contact avec le DOS.
      - Faire remonter le bilan humain par le PC toutes les 15 à 30 minutes.
    see: [first_cos, second_cos, third_cos, attack_site_chief]
  first_cos:
    title: Premier COS (chef d'agrès)
    names: [premier COS, chef d'agrès, premier chef d'agrès, premier commandant des opérations de secours]
    source: Rôle du premier commandant des opérations de secours
    who: ["Le premier chef d'agrès arrivé, ou le plus ancien dans le plus haut grade"]
    wears: {item: gilet haute visibilité, marking: SAPEURS-POMPIERS}
    radio: {call_sign: celui de l'engin, up: 236 « OPS »}
    means: ["Tout ce qui est sur place (sapeurs-pompiers, SMUR, forces de l'ordre)"]
    missions:
      - Reconnaître les lieux, avec le premier médecin ou infirmier s'il y en a un.
      - Passer vite un message d'ambiance au CODIS (lieu exact, nature avec mention SMV, bilan provisoire, accès et CRM envisagé).
      - Faire baliser la zone et poser un périmètre de sécurité.
      - Lancer les secours avec le premier médecin ou infirmier.
      - Tenir le CODIS informé jusqu'à sa relève.
    orders:
      - Aucune évacuation isolée, les personnes valides sont regroupées.
      - Gestes de survie seulement, et une couverture de survie sur chaque victime vue.
    see: [first_aid]
  second_cos:
    title: Premier chef de groupe (deuxième COS)
    names: [premier chef de groupe, deuxième COS, chef de groupe, CDG]
    source: Rôle du premier chef de groupe
    who: [Le premier chef de groupe arrivé]
    wears: {item: chasuble, colour: jaune, marking: COS}
    radio:
      call_sign: celui de l'engin ou indicatif de commandement
      up: 236 « OPS » ou 238 « Commandement »
      down: mode direct du groupement, selon l'OBDSIC
    means: ["Tout ce qui est sur place (sapeurs-pompiers, SMUR, forces de l'ordre)"]
    missions:
      - Faire le tour des lieux avec le premier COS.
      - Annoncer vite sa prise de commandement au CODIS, avec un bilan provisoire et les éléments nouveaux.
      - Demander les renforts, dont les moyens de santé (GSAP, GVA, GPMA).
      - Sécuriser le chantier et faire traiter le sinistre d'origine.
      - Monter les secours médicaux avec le premier médecin ou infirmier.
      - Choisir l'emplacement du PRV où se rassemblent les victimes valides.
      - Préparer l'arrivée des renforts (accès sûrs, CRM), les accueillir et leur donner des priorités.
      - Envoyer un bilan au CODIS environ toutes les 15 minutes.
    orders:
      - Aucune évacuation isolée.
      - Gestes de survie seulement, et une couverture de survie sur chaque victime traitée.
      - Faire classer les victimes avec les FMT.
    see: [first_aid, triage_card]
    to_confirm: "Le nom du canal de veille aval est en partie illisible dans le document."
  third_cos:
    title: Premier chef de colonne (troisième COS)
    names: [premier chef de colonne, troisième COS, chef de colonne, CDC]
    source: Rôle du premier chef de colonne
    who: [Le premier chef de colonne arrivé]
    wears: {item: chasuble, colour: jaune, marking: COS}
    radio:
      call_sign: celui de l'engin ou indicatif de commandement
      up: 236 « OPS » ou 238 « Commandement »
      down: mode direct tactique de niveau 1/2
    means: [Tout ce qui est sur place, Un PC et un CRM]
    missions:
      - Faire le tour des lieux avec le COS qu'il relève, et valider le PRV et le PRI.
      - Annoncer sa prise de commandement au CODIS, en confirmant le nombre et l'état des personnes.
      - Demander les renforts de commandement, de santé et de spécialités.
      - Découper le chantier en secteurs, pour que le dispositif puisse grandir.
      - Bâtir les secours avec le médecin responsable, et choisir avec lui l'emplacement du PMA.
      - Tenir le CODIS informé.
    orders:
      - Aucune évacuation isolée.
      - Pour le PMA, un bâtiment en dur de préférence.
      - Vérifier que les victimes sont classées dès l'avant avec les FMT.
      - Faire ouvrir un tableau de bilan humain.
    see: [pma_siting, casualty_table]
  dsi:
    title: Directeur des secours incendie (DSI)
    names: [DSI, officier DSI, directeur des secours incendie, officier directeur des secours incendie]
    source: Rôle de l'officier directeur des secours incendie
    who: [Le chef de colonne qui était troisième COS, Désigné par le COS (chef de site)]
    under: le COS
    wears: {item: chasuble, colour: jaune, marking: DIRECTEUR DES SECOURS INCENDIE}
    radio: {call_sign: DSI, up: selon l'OCT, down: selon l'OCT}
    means: [Les moyens engagés sur le sinistre, La noria de ramassage]
    missions:
      - Diriger la lutte contre le sinistre et ses effets secondaires.
      - Faire rechercher, désincarcérer et dégager les victimes.
      - Faire baliser la zone et poser un périmètre de sécurité.
      - Rassembler les personnes dans un ou plusieurs PRV et PRI.
      - Lancer la noria de ramassage dès que le PMA ouvre.
      - Dire régulièrement au COS où en est la situation.
    orders: ["Personne n'est évacué sans passer par le PMA, sauf ordre exprès du DSM.", Garder le contact avec le COS.]
  dsm:
    title: Directeur des secours médicaux (DSM)
    names: [DSM, médecin DSM, directeur des secours médicaux, médecin directeur des secours médicaux,
            dirige les secours médicaux, dirige la chaîne médicale]
    source: Rôle du médecin directeur des secours médicaux, et Organisation générale du dispositif
    who: ["Un médecin du SMUR ou sapeur-pompier, formé à la médecine de catastrophe",
          Désigné par le DOS sur la liste d'aptitude préfectorale]
    under: le COS, sauf pour les décisions médicales, qui n'appartiennent qu'à lui
    wears: {item: chasuble, colour: jaune, marking: DIRECTEUR DES SECOURS MÉDICAUX}
    radio: {call_sign: DSM, up: selon l'OCT, down: "selon l'OCT, « Santé », et une ligne dédiée vers la salle de crise du SAMU"}
    means: ["Les médecins, paramédicaux et secouristes mis à sa disposition", L'officier DSM]
    missions:
      - Monter la chaîne médicale et la faire tourner, en lien avec le DSI.
      - Répondre de l'éthique, de la déontologie et de la qualité des soins.
      - Coordonner PRV, ramassage, tri, soins au PMA, PRE, noria d'évacuation, accueil des impliqués, CUMP ou PRI, et morgue.
      - Désigner le médecin-chef PMA et le médecin évacuation.
      - Compter ses moyens, chiffrer les renforts avec la salle de crise du SAMU et les demander au COS.
    orders:
      - Proposer au COS de médicaliser l'avant ou non.
      - Donner au COS le bilan cumulé toutes les 30 minutes.
      - Toute victime passe par le PMA, et celles qui sont parties sans y passer sont recherchées.
    see: [dsm_officer]
  dsm_officer:
    title: Officier DSM
    source: Rôle de l'officier DSM
    who: [Un infirmier coordinateur ou un chef de groupe, Désigné par le COS]
    wears: {item: chasuble, colour: jaune, marking: OFFICIER DSM}
    radio: {call_sign: Officier DSM, up: "selon l'OCT, « Santé »", down: "selon l'OCT, « Santé »"}
    means: [Ceux que le COS a donnés au DSM]
    missions:
      - Faire exécuter les décisions du DSM.
      - Rester à l'écoute des responsables des secteurs PMA et évacuation.
      - Porter au PC les demandes de moyens du DSM et le bilan cumulé des entrées et sorties du PMA.
      - Aider le DSM à garder la chaîne médicale fluide.
    orders:
      - Ne pas quitter le DSM, et garder le contact avec le COS.
      - Faire circuler l'information entre terrain, PMA et PC.
  copg:
    title: Commandant des opérations de police ou de gendarmerie (COPG)
    names: [COPG, commandant des opérations de police, commandant des opérations de gendarmerie]
    source: Organisation générale du dispositif, et Attentat ou tuerie de masse
    who: ["En zone police, le directeur départemental de la sécurité publique",
          "En zone gendarmerie, le commandant de groupement"]
    means: [Au besoin un PC près de ceux des autres services]
    missions:
      - Coordonner policiers ou gendarmes, en lien avec le COS (si les deux forces sont là, le DOS veille à leur liaison).
      - Maintenir l'ordre, poser le périmètre de sécurité avec le COS et ouvrir la route aux secours.
      - Aider à diffuser l'alerte et informer les autorités.
      - Faire mener l'enquête avec le procureur, les secours restant prioritaires.
      - Recenser et faire chercher les disparus.
      - Lors d'un attentat, sécuriser la zone de travail des secours et répondre des PRV.
