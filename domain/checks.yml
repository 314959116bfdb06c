# The checks run on every call. Each one passes, fails or is "not known", and quotes its evidence.
#   test      obtained  one of `facts` is known
#             asked     `at_least` of `facts` (default 1) were asked, answered or said by the caller
#             told      every one of `instructions` that was on screen was ticked or spoken
#             guided    an essential step of the leading protocols was ticked or spoken within `seconds` of its showing
#             in_time   the departure was confirmed within `seconds` of the first words
#             not_lighter   the departure is no lighter than the proposal
#             vital_covered a vital sign got the `engines` that the doctrine proposed for it, and the first of them always
#   when      the calls it applies to, as they stand at their end, written as in rules.yml
#   weight    what a failure adds to the call's risk, which orders the supervisor's queue
# A file of this shape named checks.yml in the data folder replaces entries by name; an empty entry removes one.

checks:
  vital_sign:
    label: Signe vital pris en compte par le départ
    failure: Signe vital ignoré
    test: vital_covered
    engines: [VSAV, VLSM]
    weight: 100
  not_lighter:
    label: Départ au moins aussi lourd que la proposition
    failure: Départ allégé
    test: not_lighter
    weight: 40
  attack_questions:
    label: Questions de la fiche attentat posées
    failure: Questions attentat omises
    test: asked
    # The police's own report of an attack needs no questions.
    when: {attack: [to_assess, suspected], any: [{from_police: {not: yes}}, {attack_reported: {not: yes}}]}
    facts: [public_site, public_transport, sensitive_site, shooting, bursts, explosion, many_people, symptoms, cloud, liquid]
    at_least: 4
    weight: 50
    to_confirm: La fiche ne dit pas combien de ses questions sont indispensables.
  attack_instructions:
    label: Consignes attentat données (s’enfuir, se cacher)
    failure: Consignes attentat omises
    test: told
    instructions: [flee, hide]
    weight: 60
  protocol_given:
    label: Protocole donné au témoin en 90 s
    failure: Protocole tardif ou non donné
    test: guided
    # An attack has its own check.
    when: {attack: {not: suspected}, any: [{vital: yes}, {exit_blocked: yes}, {rising_water: yes}, {carbon_monoxide: yes}, {nature: C09.03.00}]}
    seconds: 90
    weight: 50
    to_confirm: Aucune source ne fixe ce délai.
  consciousness:
    label: Conscience demandée
    failure: Conscience non demandée
    test: asked
    when:
      attack: {not: suspected}
      any:
        - {nature: [C02.03.00, C02.05.01, C02.07.00, C02.08.00, C02.09.00, C02.10.00, C02.11.00, C02.12.00, C02.13.00, C07.05.00]}
        - {injured: yes, nature: {not: [C04.00.00, C05.00.00]}}
    facts: [conscious]
    weight: 30
  breathing:
    label: Respiration demandée
    failure: Respiration non demandée
    test: asked
    when:
      attack: {not: suspected}
      any:
        - {nature: [C02.03.00, C02.05.01, C02.07.00, C02.08.00, C02.09.00, C02.10.00, C02.11.00, C02.12.00, C02.13.00, C07.05.00]}
        - {injured: yes, nature: {not: [C04.00.00, C05.00.00]}}
    facts: [breathing, normal_breathing, breathing_distress]
    weight: 30
  address:
    label: Adresse obtenue
    failure: Adresse manquante
    test: obtained
    when: {nature: {not: unknown}}
    facts: [address]
    weight: 25
  in_time:
    label: Départ confirmé en 60 s
    failure: Départ tardif ou non confirmé
    test: in_time
    seconds: 60
    weight: 15

# What else adds to a call's risk. A check that is "not known" adds `unknown_percent` of its weight.
risk: {vital: 10, attack: 20, overridden: 5, unknown_percent: 15}

# The operator's own words in a transcript: regular expressions over lower-case words without accents or punctuation,
# each tried from the start of a word. An entry is named after a fact or a step, or is one of the three below.
# The usual wordings of facts are in nlu/operator_questions.yml, and those of steps in nlu/spoken_steps.yml.
operator_says:
  # Advice for later asks nothing: « rappelez s'il perd connaissance ».
  advises: ['rappele[rz]\b', 'au cas ou', 'si jamais']
  # The operator announces a departure, or that there will be none.
  sends:
    - '(je|j|on|nous) (vous )?(envoie|envoyons|declenche|declenchons|engage|engageons|fais partir|fait partir)\b(?! (pas|personne|aucun))'
    - 'on (arrive|vient)\b(?! pas)|nous arrivons\b(?! pas)'
    - '(je vais|on va|nous allons) (vous )?envoyer\b'
    - '(secours|pompiers|ambulance|equipe|vehicule|camion|collegues) (sont|est) (en route|partie?s?)\b'
    - '(secours|pompiers|ambulance|equipe|vehicule|camion|collegues) (arrive|arrivent|partent|part)\b(?! pas)'
  refuses:
    - '(envoie|envoyons|enverrai|enverrons|deplace|deplacons|intervient|intervenons) (pas|personne|aucun)'
    - '(pas|peux pas|peut pas|pouvons pas) (vous )?envoyer'
    - 'pas besoin (des pompiers|d une ambulance|de secours)'
    - '(appelez|voyez|voir avec|consultez) (votre|un|le|son) medecin'
