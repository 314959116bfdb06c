# The sheet on non-chemical attacks and mass killings. The questions put to a caller are the dialogue's, not repeated here.
chapter: Attentat ou tuerie de masse
topics:
  attack:
    title: Les principes en cas d'attentat
    names: [attentat, doctrine attentat, force menante, force concourante, sur-attentat, commande attentat]
    source: Attentat ou tuerie de masse
    answers: [orders, under]
    sections:
      Principes:
        - Les forces de l'ordre mènent. Les pompiers concourent, à l'inverse d'un NOVI ordinaire.
        - Les secours ne vont jamais sous le feu. Ils travaillent en pensant au sur-attentat, qu'on ne peut pas exclure.
        - Le COPG sécurise leur zone de travail et répond des PRV, que le COS choisit et met en œuvre avec lui.
        - Ceux qui sont sortis seuls sont pris en charge en accord avec les forces de l'ordre.
        - Le premier engagement prévoit un sur-attentat contre les secours, et un incendie.
      Textes: ["Instruction du 13 avril 2016, circulaire du 14 avril, instruction du 19 avril, note de doctrine « tuerie de masse »."]
    see: [attack_codis, attack_first_crews, attack_site_chief, zones, attack_vigilance]
  attack_codis:
    title: Le CODIS en cas d'attentat
    names: [CODIS attentat, CTA attentat, officier CODIS attentat, opérateur attentat, consignes aux témoins,
            consignes aux témoins attentat]
    source: Attentat ou tuerie de masse
    answers: [orders]
    sections:
      Missions:
        - Penser à un attentat dès qu'on parle de tirs ou d'explosion, puis au sur-attentat et à d'autres sites.
        - Recouper faits et adresses avec le CIC, le CORG et le SAMU.
        - Évaluer par l'origine de l'appel, le lieu, les tirs, l'explosion, le nombre et les symptômes, un nuage ou un liquide.
        - Avertir aussitôt l'officier CODIS.
        - Fixer avec les forces de l'ordre un CRM commun, à 200 m au moins.
        - Engager le chef de site et le GRE.
      Aux témoins: ["S'enfuir si c'est possible. Sinon se cacher, téléphone en silencieux, sans bruit."]
  attack_first_crews:
    title: Le premier détachement (GRE) en cas d'attentat
    names: [premier détachement, premier détachement attentat, premiers intervenants attentat, GRE attentat,
            premiers engins attentat, premiers équipages attentat, premiers secours attentat,
            premiers pompiers attentat, premiers arrivés attentat]
    source: Attentat ou tuerie de masse
    answers: [orders]
    sections:
      Départ: ["Les engins les plus proches, une fois que l'officier CODIS a validé."]
      Missions:
        - Rejoindre le CRM, où les forces de l'ordre le prennent en compte.
        - Faire le point avec elles et les témoins. Les victimes sont-elles toutes au sol ? Un tireur est-il encore là ?
        - Penser sans cesse au sur-attentat.
        - Ouvrir les premiers PRV avec le COPG, dans des lieux faciles à garder et à l'abri des projections (porche, ruelle, cour).
        - Passer un message d'ambiance à l'arrivée, puis un message toutes les 10 minutes jusqu'à l'arrivée du chef de site.
    see: [attack_site_chief, attack_codis]
  attack_site_chief:
    title: Le chef de site en cas d'attentat
    names: [chef de site attentat, COS attentat]
    source: Attentat ou tuerie de masse
    answers: [orders]
    sections:
      Missions:
        - Partir en même temps que le GRE, et faire valider par le COPG l'intervention en zone sécurisée.
        - Demander les renforts (GVA, GPMA, GSAP, commandement).
        - Valider les PRV, le PRI et au besoin le PMA, avec le chef du GRE et les forces de l'ordre.
        - Prendre le COS, et informer les autorités par le DDSIS toutes les 10 minutes.
        - Offrir au COPG ou au COIS logistique, protection incendie, cartes et plans ETARE.
  zones:
    title: Les trois zones d'un attentat
    names: [trois zones, zones, zonage, zones attentat, zonage attentat, zone d'intervention, zone d'exclusion, zone rouge,
            zone contrôlée, zone de soutien, zone verte]
    source: Attentat ou tuerie de masse
    answers: [wears]
    sections:
      Zone d'exclusion (rouge):
        - Là où l'on tire. Elle est interdite aux secours, qui ne peuvent pas y entrer.
        - Le COPG la délimite, ou le COIS si une unité spécialisée (GIGN, RAID) intervient.
      Zone contrôlée:
        - En partie sécurisée. Les secours y entrent sur autorisation et sous protection des forces de l'ordre.
        - Elle bouge avec la situation et contient les points d'extraction. Le COPG ou le COIS la délimite.
      Zone de soutien (verte):
        - Bouclée et tenue par la police ou la gendarmerie. Les secours s'y organisent sous le COS, avec les PRV.
        - Le COS et le COPG la délimitent ensemble.
    see: [extraction]
    to_confirm: "Le titre et la couleur de la zone intermédiaire sont perdus : « zone contrôlée » vient de la suite du texte."
  extraction:
    title: L'extraction des victimes
    names: [extraction, corridor, corridor d'extraction, PEV, point d'extraction des victimes, chef de groupe extraction,
            groupe d'extraction]
    source: Attentat ou tuerie de masse
    answers: [wears, who]
    sections:
      Le corridor (hachuré vert):
        - Il va de la zone d'exclusion à la zone de soutien. Les forces de l'ordre le tiennent et y couvrent les pompiers.
      La manœuvre:
        - Les victimes sont reprises en zone contrôlée, au plus loin au PEV, à la limite de la zone d'exclusion.
        - Seuls y vont les pompiers désignés, au besoin avec gilet porte-plaques et casque balistique.
        - Le chef de groupe extraction, que le COS désigne et informe, la règle avec le chef tactique de l'unité.
  attack_command:
    title: Les PC et les officiers de liaison en cas d'attentat
    names: [PC autorité, PC métiers, PC attentat, chaîne de commandement attentat, officier de liaison,
            officier de liaison attentat, officier de liaison COIS, officier de liaison COPG]
    source: Attentat ou tuerie de masse
    answers: [makeup, who]
    sections:
      PC autorité (DDSP, CGGD, DDSIS, procureur):
        - Il partage l'information, protège la zone de soutien, garde les axes libres et règle les flux.
        - Il fait contrôler les impliqués avant leur entrée au PRI ou au CAI.
      PC métiers: ["Un pour le COPG, un pour le COIS, un pour le COS."]
      Officiers de liaison des pompiers:
        - Au PC du COPG, pour relayer les besoins (renforts, cartes, logistique, échelles).
        - Au PC du COIS, un chef de colonne au moins, habilité confidentiel ou secret défense. Il dirige le chef de groupe
          extraction et fait sortir vite les intervenants blessés.
        - Il propose à l'unité échelles, extinction, éclairage, déblaiement, plans et connaissance des lieux.
      Au-dessus: ["Le COD, le COZ, puis les centres nationaux (COGIC, police, gendarmerie) et le centre interministériel de crise."]
  attack_vigilance:
    title: Les points de vigilance en cas d'attentat
    names: [points de vigilance, contrôle des victimes, zone d'atterrissage, dimensions de la DZ, taille de la DZ,
            distance du CRM, distance du CRM attentat, où CRM, où CRM attentat, implantation du CRM]
    source: Attentat ou tuerie de masse
    sections:
      À ne pas oublier:
        - Fixer le CRM avec les forces de l'ordre avant tout engagement, à 200 m au moins, et en prévoir d'autres.
        - Regrouper les victimes à la voix, à distance, et laisser l'unité spécialisée chercher une ceinture d'explosifs.
        - Convenir des canaux radio communs à tous les services.
        - Réserver un groupe SSO aux pompiers, policiers et gendarmes blessés. Les leurs les désarment avant le VSAV.
          Leur nombre et leur identité restent secrets.
        - Repérer tôt une DZ de 30 m × 30 m, dégagée sur 100 m de tout obstacle continu dépassant 10 m.
    see: [radio]
  attack_care:
    title: Les soins et le tri en cas d'attentat
    names: [damage control, triage, triage attentat, tri attentat, triage médical, PMA attentat, PRV attentat,
            prise en charge des victimes attentat, EU, U1, U2, U3]
    source: Attentat ou tuerie de masse
    sections:
      Principe: ["Gagner l'hôpital au plus vite. Des PRV aux soins minimaux peuvent remplacer le PMA."]
      Tri visuel: ["Les décédés restent sur place. Les impliqués vont à un CAI éloigné, tenu par la police et les associations."]
      Tri secouriste:
        - UA si la vie est en jeu, UR sinon.
        - Damage control, c'est-à-dire gestes de sauvetage, position d'attente et protection contre le froid.
      Triage médical:
        - EU, vie en jeu tout de suite. U1, vie peut-être en jeu.
        - U2, invalide, à transporter couchée sans médecin. U3, valide, en transport collectif.
      Évacuation: ["Au plus tôt, après régulation du SAMU, à 2 ou 3 victimes par VSAV."]
  multi_site:
    title: L'attentat multi-sites et le CME
    names: [multi-sites, multisites, attentat multi-sites, attentat multisites, CME, centre médical d'évacuation]
    source: Attentat ou tuerie de masse
    sections:
      Commandement: ["Un COS par chantier, avec un DSI et un DSM, ou faisant lui-même office de DSI aux côtés du DSM."]
      Centre médical d'évacuation (CME):
        - Ouvert à la demande du SAMU, sous un médecin-chef, entre plusieurs PMA et des hôpitaux lointains ou spécialisés.
        - Il héberge, trie de nouveau, poursuit les soins (petite chirurgie comprise) et régule les départs par route ou par air.
        - Il se place au plus près du principal point de départ, un aérodrome par exemple.
