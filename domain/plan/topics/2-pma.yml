# The advanced medical post: what it is for, where it goes, what it holds.
chapter: Poste médical avancé
topics:
  pma:
    title: Le poste médical avancé (PMA)
    names: [PMA, poste médical avancé, zones du PMA, six zones, zonage du PMA, organisation du PMA, zone UA, zone UR]
    source: Organisation interne du PMA
    answers: [makeup]
    sections:
      Missions: ["Compter les victimes, les trier, les soigner et les préparer au transport, organiser leur départ."]
      Six zones:
        - Dedans, l'entrée (secrétariat et tri), la zone UA, la zone UR et la sortie (secrétariat et évacuation).
        - Dehors, le regroupement des impliqués et le dépôt mortuaire.
    see: [pma_siting, pma_capacity, pma_equipment, pma_officer, pma_chief_doctor]
  pma_siting:
    title: Où implanter le PMA
    names: [implantation du PMA, où PMA, critères du PMA, critères d'implantation, emplacement du poste médical avancé]
    source: Critères d'implantation d'un PMA, et Modularité des tentes du PMA
    answers: [who]
    sections:
      Qui choisit: ["Le COS décide de l'emplacement, après avis du DSM."]
      Critères:
        - Hors d'atteinte de tout risque évolutif, mais près du sinistre, en limite du périmètre de sécurité.
        - Facile à rejoindre depuis le chantier, pour porter les brancards le moins loin possible.
        - Deux voies d'accès, l'une pour entrer et l'autre pour sortir, balisées.
        - Une DZ et un parc de stationnement à côté.
        - Un lieu couvert, grand, chauffé et aéré, avec eau et téléphone si possible, et de quoi stocker le matériel.
        - Une couverture radio.
        - Un bâtiment en dur d'abord, les tentes à défaut.
  pma_capacity:
    title: Tentes et capacité du PMA
    names: [capacité du PMA, tentes, tentes du PMA, TM 18, TM 36, TM18, TM36, VPMA, configuration du PMA, surface du PMA,
            victimes au PMA, places au PMA, UA au PMA, UR au PMA]
    source: Modularité des tentes du PMA départemental
    answers: [makeup]
    sections:
      Trois VPMA (Commentry, Saint-Germain, Trévol):
        - Chacun porte une tente TM 18 et une TM 36, soit 54 m². Les trois font 162 m².
        - Une TM 36 se monte sur 8 m × 8 m et reçoit 8 UR ou 6 UA, ou le secrétariat, le tri et le carrefour.
        - Une TM 18 se monte sur 8 m × 4 m et reçoit 4 UR ou 2 UA, ou le secrétariat et le tri.
      Capacité selon le montage:
        - En croix (26 m de large), 8 UA et 12 UR, ou 6 et 16, 12 et 8, 14 et 4, ou 16 UA seules.
        - En tunnel simple, 2 UA et 8 UR, avec un accueil des impliqués.
        - En tunnel double (15 m × 17 m, secrétariats dehors), 12 UA et 12 UR, ou 10 et 16, 8 et 20, 6 et 24, 4 et 28,
          2 et 32, ou 36 UR seules.
    to_confirm: "Les schémas des tentes sont mal numérisés : l'attribution des capacités et des cotes est notre lecture."
  pma_equipment:
    title: Le matériel de chaque zone du PMA
    names: [matériel du PMA, matériel du VPMA, agencement du PMA, caisses du VPMA, matériel de la zone UA,
            matériel de la zone UR, matériel de la zone de tri]
    source: Organisation interne du PMA
    answers: [makeup]
    sections:
      Secrétariats d'entrée et de sortie:
        - Table, chaise, tableau blanc, panneau jaune et sa feuille, fournitures, feuilles de bilan. À l'entrée, les FMT.
      Tri et évacuation:
        - Table, chaise et porte-brancard. Au tri, gants, gel, sac DASRI et trousse bleue « bilan ».
      Zone UA:
        - Par victime, un porte-brancard et une bouteille d'oxygène de 5 litres. Pour deux, une table basse avec gants, gel
          et sac DASRI.
        - Deux cartons DASRI, deux aspirateurs de mucosités, les caisses 10 (ventilation) et 11 (aspiration), un panneau.
      Zone UR:
        - Un porte-brancard par victime, une table basse garnie pour deux, deux cartons DASRI, la caisse 9 (bilan,
          couvertures), un panneau.
      Réserves:
        - Dehors, brancards empilables et cuillères, plans durs, deux sacs de l'avant (caisse 1).
        - Dedans, les caisses 3 (secrétariat), 4 (kits SAP), 5 (hygiène) et 8 (soins).
        - Pour la traumatologie, la caisse 12 (immobilisation), deux matelas à dépression, deux attelles
          cervico-thoraciques et quatre lots d'attelles modelables.
      Dans le VPMA:
        - Mobilier, oxygène et caisses au centre, brancards dans le tiroir haut de l'arrière, panneaux sur la porte arrière.
  uninjured_area:
    title: La zone de regroupement des impliqués
    names: [zone des impliqués, regroupement des impliqués, où impliqués, accueil des impliqués]
    source: Organisation interne du PMA
    sections:
      Où: ["Hors du PMA et loin de l'intervention, au calme, dans un bâtiment chauffé et éclairé, avec sanitaires et sièges."]
      En attendant la commune:
        - Le VPMA peut prêter brancards, deux bancs, un bureau et le panneau « E/I », si les victimes n'en manquent pas.
    see: [pri_officer]
  mortuary:
    title: Le dépôt mortuaire
    names: [morgue, dépôt mortuaire du PMA, où décédés, où DCD, déplacer les décédés]
    source: Organisation interne du PMA
    answers: [who]
    sections:
      Pour qui:
        - Seulement ceux qui meurent au PMA. Les décédés du chantier restent en place, pour la police scientifique.
      Qui le gère: ["La police judiciaire, qui identifie les corps et se charge de l'état civil."]
      Matériel:
        - Une tente TM 18 libre, un bureau, cinq housses et le panneau « D », si les victimes n'en manquent pas.
