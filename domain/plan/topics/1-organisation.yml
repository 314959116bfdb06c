# How a mass-casualty site is organised. A topic is a list of lines under headings.
# It answers « c'est quoi » and « à quoi sert », and the other kinds of question (../wording.yml) listed in `answers`.
chapter: Organisation générale
topics:
  novi:
    title: Le dispositif ORSEC NOVI
    names: [ORSEC NOVI, NOVI, ORSEC, plan rouge, ACEL, accident catastrophique à effet limité, déclenche le plan,
            déclenche NOVI, seuil NOVI, seuil du plan, victimes NOVI, nombreuses victimes]
    source: Organisation générale du dispositif
    sections:
      Objet:
        - Organisation de la réponse de sécurité civile face à de nombreuses victimes, l'ancien « plan rouge ».
        - C'est la réponse du département à un accident catastrophique à effet limité (ACEL). Le préfet l'active.
      Quand:
        - Un seul événement fait d'un coup de 10 à 100 victimes, plus que les secours disponibles n'en peuvent traiter.
        - Ou une situation qui évolue, comme un feu de maison de retraite, menace d'en faire beaucoup (moins de 100).
    see: [chain_of_command, first_response, medical_chain]
  chain_of_command:
    title: La chaîne de commandement
    names: [organigramme, hiérarchie NOVI, organisation du commandement, chaîne de commandement NOVI]
    source: Organisation générale du dispositif
    answers: [under, who, makeup]
    sections:
      Qui commande:
        - Le DOS (le préfet) dirige. Sous lui, le COS (le DDSIS ou son représentant) commande les secours.
        - Le COS s'appuie sur le DSI pour le sinistre et le ramassage, et sur le DSM pour la chaîne médicale.
        - Le COPG commande la police ou la gendarmerie, en lien avec le COS.
        - Le commandement passe du chef d'agrès au chef de groupe, puis au chef de colonne et au chef de site.
      Crise dans tout le département:
        - Le DDSIS ou le chef de site peut coordonner depuis le CODIS, chaque site ayant un officier supérieur et son PC.
    see: [dos, cos, dsi, dsm, copg, command_posts]
  command_posts:
    title: Les postes de commandement (COD, PCO, PC)
    names: [COD, PCO, PC, chef PC, poste de commandement, centre opérationnel départemental,
            poste de commandement opérationnel, PC de site]
    source: Organisation générale du dispositif
    sections:
      Ceux du DOS:
        - Le COD, centre opérationnel départemental, siège à la préfecture (ou sur un site de secours).
        - Le PCO, poste de commandement opérationnel, s'installe près de l'événement.
      Celui du COS:
        - Un PC de colonne ou de site. Les PC des autres services et le PCO se placent à côté.
        - Un chef PC anime le PC de site et aide le COS à informer le PCO ou le COD.
    see: [cod_officer, pco_officer, pc_intelligence, pc_resources, pc_signals]
  first_response:
    title: Les premiers intervenants et la montée en puissance
    names: [premiers intervenants, montée en puissance, premières actions NOVI, message d'ambiance]
    source: Organisation générale du dispositif
    answers: [orders, who]
    sections:
      À l'arrivée:
        - Le premier COS et le premier médecin reconnaissent les lieux ensemble.
        - Le message d'ambiance annonce une situation à multiples victimes (lieu exact, nature, bilan provisoire, accès).
        - Les secouristes commencent là où ils sont, et couvrent chaque victime traitée d'une couverture de survie.
        - Ils disent aux autres que des renforts vont s'occuper d'eux.
        - Les pompiers préviennent le CODIS, le SMUR prévient le SAMU.
      Ensuite:
        - Le COS coordonne tout, avec un DSI et un DSM. Le DSM reste en ligne avec le régulateur du SAMU.
        - Un officier DSM fait remonter les bilans au COS, surtout quand le DSM n'est pas sapeur-pompier.
    see: [first_cos, first_aid, attack_first_crews]
  medical_chain:
    title: La chaîne médicale
    names: [ramassage, évacuation, noria, noria de ramassage, noria d'évacuation, phases de la chaîne médicale]
    source: Organisation générale du dispositif
    answers: [makeup]
    sections:
      1. Ramassage:
        - Les victimes sont relevées, reçoivent une FMT et sont portées au PMA, en gênant l'enquête le moins possible.
      2. PMA:
        - Elles sont enregistrées, triées par un médecin, puis préparées au transport en zone UA ou UR.
      3. Évacuation:
        - Elles partent à l'hôpital après régulation du SAMU, en passant par le PRE.
        - Le SDIS, les SMUR, les associations conventionnées et les ambulanciers privés se partagent les transports.
      Hors de la chaîne:
        - Forces de l'ordre et secouristes relèvent l'identité des impliqués et les soutiennent.
        - Des services spécialisés mènent les corps à la chapelle ardente ou à l'institut médico-légal.
    see: [pickup_officer, pma, evacuation_officer]
  first_aid:
    title: L'arbre de prise en charge secouriste
    names: [arbre de décision, arbre secouriste, arbre des premiers secours, arbre des gestes de survie, cinq étapes,
            prise en charge secouriste, gestes élémentaires de survie, gestes de survie, gestes secouristes, arbre de tri,
            étapes de l'arbre, arbre en cinq étapes, deuxième niveau, premier niveau, gestes nombreuses victimes]
    source: Principe de prise en charge secouriste
    answers: [orders]
    sections:
      Premier niveau (par binôme, pendant la reconnaissance, 30 secondes à 1 minute par victime):
        - 1. Hémorragie visible ? CHUT ou garrot, puis étape 2.
        - 2. Inconscience ? PLS, puis victime suivante.
        - 3. Gêne pour respirer ? Position demi-assise, puis victime suivante.
        - 4. Traumatisme de l'abdomen ? Sur le dos, jambes fléchies, puis victime suivante.
        - 5. Sinon, la position où elle est le mieux, puis victime suivante.
        - Un décédé n'est pas déplacé. Toute victime vue, même décédée, reçoit une couverture de survie.
      Deuxième niveau (par équipes constituées):
        - Oxygène au besoin, pansements et immobilisations provisoires, puis dégagement vers le PRV ou le PMA.
    see: [triage_card]
    to_confirm: "Les flèches de l'arbre sont perdues dans le document : l'enchaînement des étapes est notre lecture."
  categories:
    title: Victimes, impliqués et proches
    names: [UA, UR, DCD, urgence absolue, urgence relative, impliqué, proche, victime, catégories de victimes,
            catégorisation, typologie des victimes]
    source: Définitions et lexique
    answers: [who]
    sections:
      Victime (a besoin de la chaîne médicale):
        - UA, urgence absolue. Sa vie est en jeu, ou il lui faut vite un médecin ou un infirmier.
        - UR, urgence relative. Sa vie n'est pas en jeu. Secourisme, soutien psychologique ou antalgie suffisent, et les
          pompiers ne l'évacuent pas toujours.
        - DCD, décédé. Un médecin l'a constaté, ou la mort est certaine (décapitation, crâne détruit, raideur et
          lividités, décomposition).
      Les autres:
        - Impliqué. Il était tout près des victimes, sans atteinte physique ni psychique apparente.
        - Proche. Il est lié à une personne concernée par la famille, l'affection, l'encadrement ou la responsabilité.
  triage_card:
    title: La fiche médicale de tri (FMT)
    names: [FMT, fiche de tri, fiche médicale de tri, kit FMT]
    source: Utilisation des fiches médicales de tri
    answers: [makeup, orders]
    sections:
      Le kit (modèle CSISC):
        - Une fiche, un cordon, un bracelet et une pastille de localisation à code-barres, des étiquettes, un mémo START.
        - On en trouve 20 par VLCG, par VPMA et par VRM. Le VLSM en a aussi.
      Qui la remplit:
        - Chaque victime a la sienne, seul document de son parcours. Chacun y écrit lisiblement, au stylo bille noir ou bleu.
        - Au PRV, le ramassage l'ouvre. Sans PRV, ce sont le secrétaire d'entrée et le médecin tri.
      À l'avant:
        - Bilan vital et gestes d'abord, puis bracelet au poignet.
        - Noter état civil, lieu et bilan, et marquer les lésions sur le schéma.
        - Plier la fiche sur la catégorie (UA, UR, impliqué, DCD) et la passer au cou.
        - Si possible, étiqueter les objets personnels et joindre leur sachet à la fiche.
      Au PMA et en route:
        - Un talon se détache à l'entrée, un autre à la sortie. Paramètres et traitements sont notés jusqu'à l'hôpital.
        - La fiche reste au cou et va au service d'accueil. Celle d'un décédé du PMA va au secrétariat de sortie ou au DSM.
  casualty_table:
    title: Le tableau de bilan humain
    names: [bilan humain, bilan cumulé]
    source: Tableau de bilan humain, et Bilans cumulés du PMA
    answers: [makeup]
    sections:
      Contenu:
        - Une ligne par heure de point, sous la date, le lieu et le nom du COS.
        - UA, UR, DCD, total des victimes et impliqués, sur le chantier et évacués, puis le total des personnes concernées.
        - Les secrétariats du PMA cumulent de même les entrées et les sorties par catégorie.
      Rythme:
        - Le PC le fait remonter toutes les 15 à 30 minutes. Le DSM donne le sien au COS toutes les 30 minutes.
    see: [pc_intelligence, codis_intelligence]
  radio:
    title: Les canaux radio
    names: [canaux, radio, transmissions, ordre particulier des transmissions, OPT,
            "210", "212", "218", "236", "237", "238", "980", "990", "995", DIR 90, canaux attentat]
    source: Ordre particulier des transmissions, fiches de rôle, et Attentat ou tuerie de masse
    answers: [radio]
    sections:
      Communications:
        - 210 « Autorités » (conférence 100), 212 « Interopérabilité » (conférence 102).
        - 218 « Sécurité-Accueil », vers le CRM ou le point de transit.
        - 236 « OPS », 237 « SSU », 238 « Commandement ».
      Mode direct:
        - 980 entre PC et CRM, 990 vers le DSI et le DSM, 995 pour les sous-secteurs médicaux.
        - Air-sol 18, 23 ou 35, ou DIR 987 et 991.
      Attentat:
        - Le DDSIS sur 210, le COS et le CODIS sur 212, en mode relayé.
        - DIR 90 entre pompiers et forces de l'ordre, chiffré au besoin.
    to_confirm: "Le schéma des transmissions est mal numérisé : l'usage des canaux 980, 990 et 995 est notre lecture."
