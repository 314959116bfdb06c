# What an operator's line asks about, for drills and reviews: a fact of domain/facts.yml, or a topic of
# domain/drills/questions.yml. Each regular expression is tried at the start of every word of the line, which is in lower
# case, without accents or punctuation.

address: ['l?add?ress', 'ou (etes|est ce|ca|se trouv|habit|exactement|sont|est (il|elle|le|la|l)\b|vous)',
  '(c est|etes|trouvez|habitez|passe|est) ou\b', '^ou$', 'habites? ou\b',
  'quel(le)? (rue|commune|ville|endroit|route|village|sens)', 'localis', 'situe', '^(le )?lieu$', '^commune',
  'point kilo']
phone: ['telephone\b', 'numero (de tel|de rappel|de port|pour)', '(votre|quel) numero$', 'rappeler', 'joindre',
  'contre appel']
place: ['domicile', 'chez (vous|lui|elle)', 'dans la rue', 'voie publique', 'autoroute', 'dehors', 'au travail',
  'type de (lieu|route)', 'ou (etes|est ce|se trouv|est (il|elle|la)\b)', '(c est|etes) ou\b']
area: ['agglo', 'en ville', 'campagne']
building: ['(quel|type|genre|sorte)\w* (de |d )?(batiment|logement|habitation|local|etablissement)', 'maison',
  'appart', 'immeuble', 'pavillon', 'erp\b']
floor: ['etage', 'quel niveau', 'rez de chaussee']
height: ['hauteur', 'combien de metres']
terrain: ['terrain', 'piste', 'sentier', 'paroi', 'canyon']
injured: ['(des|de|un|une|d autres|est|sont|etes|etes vous|quelqu un) (blesse|victime)', '^(blesse|victime)',
  'tout le monde va', 'indemne']
victims: ['combien\b.*\b(victime|blesse|personne|gens|passager|occupant|malade|touche)',
  'nombre de (victime|blesse|personne)', 'combien (sont|etes)', '(sont|etes) combien', '^combien$']
several_victims: ['plusieurs (personne|victime|blesse|malade)', 'd autres? (personne|victime|gens|malade)',
  '(etes|est) (vous |il |elle )?(le |la )?seul', 'quelqu un d autre', 'les autres', 'vous aussi', 'memes? symptome']
age: ['age\b', 'agee?s?\b', 'combien d annees', 'adulte', 'date de naissance']
conscious: ['(in)?conscien', 'connaissance', 'repond(?!ez|s\b|re\b)', 'reagi', 'reveill', 'eveille', 'secou',
  '(il|elle) (vous |te )?(parle|bouge)', '(parle|bouge) t', 'yeux', 'evanoui', 'somnolen']
breathing: ['respir', 'souffle\b', 'ventil']
normal_breathing: ['respir.*\b(normal|bien|regulier|correct|comment|comme|bruit|bizarre)', 'comment.*respir',
  '(ventre|poitrine|thorax).*\b(souleve|bouge|monte|gonfle|leve)', 'rale', 'ronfl', 'gasp']
convulsing: ['convulse', 'convulsions continu']
breathing_distress: ['(mal|peine|difficulte\w*|gene\w*) (a|pour) respirer', 'essouffl', 'respir\w* (mal|difficil)',
  'gene respi', 'dyspnee']
choking: ['touss', 'etouff', '(peut|arrive|capable|incapable).*\b(parler|crier|pleurer)', 'air passe', 'un son']
severe_bleeding: ['saign', 'sang\b', 'hemorr']
chest_pain: ['(mal|douleur|serre).*\b(poitrine|thora|coeur)', 'poitrine.*serre', 'douleur',
  '(a|fait|avez) (t il |t elle |vous )?mal$', 'ou (a t (il|elle)|avez vous) mal', 'mal (ou|quelque part)\b', 'oppress']
stroke: ['bouche', 'visage.*(deform|travers|paralys)', 'paralys', 'souri', 'leve\w* (les|ses) (deux )?bras',
  'faiblesse', 'd un (seul )?cote', 'parole', '(bras|jambe).*force', 'force.*(bras|jambe)',
  '(mal|difficulte\w*) a parler', 'parle.*(normal|bien)', 'avc\b', 'articul']
severe_burn: ['brulure', 'etendue', 'cloque', 'surface', 'paume', 'brulee?s? (ou|au|sur)\b']
imminent_birth: ['pousser', 'contraction', 'perdu les eaux', 'poche des eaux', 'tete du bebe']
about_to_jump: ['sauter', 'dans le vide', 'enjamb']
high_fall: ['hauteur', 'metres', 'de haut', 'd ou .*tombe']
on_ground: ['a terre', 'par terre', 'au sol', 'relev', 'debout']
crushed: ['ecras', '(jambe|bras|membre|tronc).*comprim']
drowning: ['noy(e|ade)', 'noie', 'sous l eau', '(sorti|sortie|encore) (de|dans) l eau']
buried: ['enseveli', 'decombre', 'sous (la terre|la neige|les gravats)']
weapon_wound: ['couteau', 'arme blanche', 'poignard', 'par (une )?(balle|arme)', 'blessure.*\barme']
overdose: ['(avale|pris|absorbe)\b.*\b(medicament|cachet|comprime|toxique|drogue)', 'surdose', 'overdose']
other_distress: ['inquietant', 'gonflement', 'paleur', 'pale\b']
certain_death: ['froid', 'raide', 'rigid']
carbon_monoxide: ['chauff(age|e eau|ez)', 'chaudiere', 'poele', 'brasero', 'groupe electrogene', 'monoxyde', 'co\b',
  'combustion', 'moteur']
trapped: ['coince', 'incarcer', 'piege', 'bloque', 'prisonni', 'a l interieur', 'dedans',
  'tout le monde est (sorti|dehors)', '(peu\w+|pu|arrive\w*)( \w+){0,2} sortir', 'sortie?s?\b',
  'reste (t il )?(quelqu|du monde)', '(quelqu un|du monde|des gens) dans', 'decombre', 'enseveli', 'evacue']
stuck: ['enferme', 'dans (la cabine|l ascenseur)']
severity: ['grave', 'gravite', 'leger', 'blessures', 'quel etat', 'comment (va|vont)']
other_vehicle: ['autres? (vehicule|voiture)', '(combien|nombre) de (vehicule|voiture)', '(vehicule|voiture) seul',
  'tout seul', 'en cause', 'collision', 'percute', 'plusieurs (vehicule|voiture)', 'vehicules? implique']
road_obstructed: ['circulation', 'chaussee', 'route (est )?(bloquee|coupee|barree)', 'sur (la|les) voies?\b']
dangerous_goods: ['dangereu', 'citerne', 'plaque', 'tmd\b', 'chargement', 'transporte', 'cargaison', 'chimique']
large_aircraft: ['gros (avion|porteur)', 'de ligne', '(type|taille) (d|de l) (avion|appareil)']
inland_water: ['fleuve', 'riviere', 'canal', 'en mer', 'lac\b']
fire: ['flamme', '(du|le|un|en|pris|de) feu$', 'ca brule', 'enflamm', 'incendie']
smoke: ['fumee']
spreading: ['propag', 's etend', 'menace', 'gagne', 'a proximite', 'a cote', 'autour', 'pres d(?!e lui| elle| vous)',
  'proche', 'isole', 'limite']
fire_elsewhere: ['chez vous', 'votre (logement|appart)', 'voisin']
seat: ['qu est ce qui brule', '(quoi|qui) brule', 'quelle piece', 'd ou (vient|part|sort)', 'foyer']
vegetation: ['foret', 'broussaille', 'vegetation', 'haie', '(quoi|qui) brule']
gas_source: ['d ou (ca )?(vient|provient|sort)', 'origine', 'vient d ou', 'interieur ou', 'dans la rue', 'bouteille']
major_leak: ['siffl', 'arrach', 'conduite', 'canalisation', 'fuite.*important', 'grosse fuite', 'bruit']
gas: ['gaz\b', 'odeur']
work_needed: ['degats', 'hauteur d eau', 'combien d eau', 'centimetre', 'pomper', 'danger derriere', 'sur le feu',
  'cuisson', 'besoin']
public_danger: ['lieu public', 'fragile', 'allergi', 'ecole', 'enfants', 'ou (est|se trouve) le nid', 'prive']
from_police: ['(etes|appelez|vient).*\b(police|policier|gendarm)', 'cic\b', 'corg\b', 'qui (etes|appelle)', 'temoin']
attack_reported: ['attentat', 'tuerie', 'terroris']
deliberate: ['volontaire', 'expres', 'colis', 'suspect', 'malveillan', 'criminel', 'intentionnel', 'delibere',
  'accidentel', 'bombe', 'menaces']
ordinary_cause: ['la cause', 'qu est ce qui a (explose|saute|provoque)', 'pourquoi']
public_site: ['lieu (public|frequente|ouvert)', 'frequente', 'centre commercial', 'gare\b', 'spectacle', 'musee',
  'du public', 'type de lieu', 'endroit (public|frequente|ouvert)', 'salle de concert']
public_transport: ['transports? (en commun|collectif|public)', 'dans (un|le) (bus|train|tram|metro|transport)']
sensitive_site: ['sensible', 'seveso', 'industriel', 'usine', 'site classe']
shooting: ['tirs?\b', 'tire\b', 'coups? de feu', 'arme a feu', 'fusillade']
bursts: ['rafale', 'automatique', 'coup par coup', 'combien de (coups|tirs)', '(type|genre) d arme', 'quelles? arme']
explosion: ['explos', 'detonation', 'deflagration']
other_noise: ['autres? bruit']
many_people: ['beaucoup de (monde|gens|personne)', 'du monde', 'foule', 'nombreu',
  'combien (de |d |y a t il de |il y a de )(personne|gens|victime|blesse)', 'beaucoup de (victime|blesse)',
  'nombre de (victime|blesse)']
people_count: ['combien.*(peu pres|environ)', '^combien$']
symptoms: ['symptome', 'vomi', 'convuls', 'signes? visible', 'de quoi .*(plaign|souffr)', 'qu est ce qu ils ont',
  'ecoulement']
cloud: ['nuage', 'brouillard', 'fumee']
liquid: ['liquide', 'repandu', 'projete', 'flaque', 'asperge', 'produit']
liquid_description: ['couleur', 'aspect', 'odeur', 'quelle forme', 'ressemble']
direction: ['quel sens', 'quelle direction']
kilometre_point: ['point kilo', 'pk\b', 'quelle (borne|sortie)']
onset: ['signes.*commence']
witness_alone: ['etes (vous )?(tout )?seul', 'quelqu un (est )?avec vous']
wound_site: ['ou est la (plaie|blessure)', 'd ou (il|elle|ca) saigne']
pressure_fails: ['(coule|saigne).*(encore|toujours)']
tourniquet_time: ['heure.*garrot']
can_swallow: ['(capable d|peut( elle| il)?) avaler']
allergy: ['allergi']
born: ['bebe est (il )?(ne|sorti)\b']
newborn_cries: ['bebe (crie|pleure)']
out_of_water: ['(sortie?|hors) de l eau']
attacker_near: ['agresseur.*(encore|toujours|parti)']
current: ['vient le courant']
near_the_line: ['pres (de la ligne|du cable)']
caller_outside: ['etes (vous )?(dehors|sorti)']
exit_blocked: ['barre.*sortie', 'pouvez (vous )?sortir', '(sortie|escalier|palier) est (il |elle )?(libre|enfume)']
handed_over: ['pris le relais']
name: ['votre nom', 'vous appelez vous', 'vous vous appelez', 'quel nom', 'identite']
since: ['depuis', 'combien de temps', 'quelle heure', 'quand\b(?! vous)']
history: ['antecedent', 'traitement', 'medicament', 'maladie', 'diabet', 'est (il |elle )?cardiaque', 'anticoag',
  'deja arrive']
access: ['digicode', 'code\b', 'interphone', 'acces', 'cle\b', 'clefs?\b', 'cles\b']
attackers: ['tireur', 'agresseur', 'assaillant', 'auteur', 'individu', 'signalement', 'armes\b']
