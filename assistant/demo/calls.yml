# The example calls of `cta demo`. They are invented and model-written: none is a real call, and none trains the model.
#   at, by      the local time, within the last 24 hours, and the call taker
#   seconds     from the first word to the confirmation
#   says        the caller's words; `answers` follow, by question of domain/questions.yml (null: "je ne sais pas")
#   overrules   a correction by the call taker, and `reason` if it makes the departure lighter
#   confirms    false: closed without a confirmation.   instructs   false: no instruction was ticked

calls:
  # Night
  - at: "00:24"
    by: poste-1
    seconds: 41
    says: ["ça sent très fort le gaz dans la cage d'escalier"]
    answers: {address: "8 rue des Tanneurs, Moulins", fire: false, major_leak: false}
  - at: "01:10"
    by: poste-2
    seconds: 38
    says: ["une voiture brûle sur le parking, il n'y a personne dedans"]
    answers: {address: "avenue des Peupliers, Montluçon", spreading: false}
  - at: "02:47"
    by: poste-1
    seconds: 52
    says: ["on a fait des tonneaux, mon copain est coincé dans la voiture"]
    answers: {address: "route de Gannat, Ébreuil", conscious: true, breathing_distress: false}
  - at: "03:35"
    by: poste-2
    seconds: 33
    says: ["ma femme a perdu les eaux, elle a envie de pousser"]
    answers: {address: "3 impasse des Vignes, Saint-Pourçain", conscious: true, breathing_distress: false}
  - at: "04:58"
    by: poste-1
    seconds: 47
    says: ["ma mère est tombée de son lit, je n'arrive pas à la relever"]
    answers: {address: "21 rue du Lavoir, Cusset", conscious: true, breathing_distress: false, age: 88}

  # Morning
  - at: "06:12"
    by: poste-2
    seconds: 19
    says: ["mon mari ne se réveille pas, il ne respire plus"]
    answers: {address: "14 rue des Acacias, Yzeure"}
  - at: "07:26"
    by: poste-3
    seconds: 44
    says: ["deux voitures se sont percutées au rond-point, une conductrice a mal au cou"]
    answers: {address: "boulevard des Carriers, Vichy", conscious: true, breathing_distress: false, trapped: false}
  - at: "07:51"
    by: demo
    seconds: 36
    says: ["un cycliste s'est fait renverser par une camionnette, il saigne de la tête"]
    answers: {address: "rue de la Passerelle, Moulins", conscious: true, breathing_distress: false}
  - at: "08:09"
    by: poste-1
    seconds: 58
    says: ["un poids lourd s'est couché sur l'A71, le chauffeur est blessé"]
    answers: {address: "A71, sens Paris, après la sortie de Montmarault", conscious: true, breathing_distress: false, dangerous_goods: false}
  - at: "08:44"
    by: poste-3
    seconds: 29
    says: ["je suis bloquée dans l'ascenseur entre deux étages"]
    answers: {address: "5 allée des Érables, Montluçon"}
  - at: "09:17"
    by: demo
    seconds: 27
    says: ["mon père a la bouche de travers et n'arrive plus à parler"]
    answers: {address: "2 chemin du Moulin, Lapalisse", conscious: true, breathing_distress: false, age: 74}
  - at: "09:40"
    by: poste-2
    seconds: 14
    says: ["pardon, je me suis trompé de numéro"]
    confirms: false
  - at: "10:05"
    by: poste-3
    seconds: 49
    says: ["un ouvrier est tombé d'un échafaudage de six mètres sur le chantier"]
    answers: {address: "zone des Ajoncs, Commentry", conscious: true, breathing_distress: false}
  - at: "10:31"
    by: demo
    seconds: 42
    says: ["il y a un nid de frelons au-dessus de la cour de l'école"]
    answers: {address: "place des Écoliers, Souvigny", public_danger: true}
  - at: "10:58"
    by: poste-1
    seconds: 39
    says: ["une pelleteuse a arraché une conduite de gaz dans la rue, ça siffle"]
    answers: {address: "rue des Forges, Domérat", injured: false}
  - at: "11:22"
    by: poste-2
    seconds: 31
    says: ["on m'a volé mon portefeuille au marché"]
    answers: {address: "place de la Halle, Gannat"}
  - at: "11:47"
    by: demo
    seconds: 35
    says: ["le feu a pris dans ma cuisine, c'est la friteuse, on est tous sortis de la maison"]
    answers: {address: "17 rue des Jardins, Avermes", injured: false}

  # Afternoon
  - at: "12:33"
    by: poste-3
    seconds: 22
    says: ["mon fils s'étouffe avec un morceau de viande, il devient bleu"]
    answers: {address: "9 rue du Four, Bellerive", conscious: true, breathing_distress: true, age: 4}
  - at: "13:14"
    by: poste-1
    seconds: 55
    says: ["ma voisine ne répond pas depuis deux jours, ses volets sont fermés"]
    answers: {address: "30 rue Haute, Bourbon-l'Archambault", conscious: null, normal_breathing: null}
  - at: "14:02"
    by: demo
    seconds: 46
    says: ["un champ de chaume est en feu, ça avance vers le bois"]
    answers: {address: "route des Étangs, Chevagnes", spreading: true}
  - at: "14:39"
    by: poste-2
    seconds: 34
    says: ["un joueur s'est tordu la cheville au stade, il ne peut plus marcher"]
    answers: {address: "stade des Iles, Varennes", conscious: true, breathing_distress: false}
  - at: "15:20"
    by: poste-3
    seconds: 25
    says: ["un enfant est tombé dans la rivière, il se noie"]
    answers: {address: "quai des Mariniers, Vichy", conscious: null, normal_breathing: null}
  - at: "16:08"
    by: demo
    seconds: 53
    says: ["ma cave est inondée, il y a cinquante centimètres d'eau"]
    answers: {address: "6 rue Basse, Dompierre", water: pump}
  - at: "16:45"
    by: poste-1
    seconds: 40
    says: ["un arbre est tombé en travers de la route, personne n'est blessé"]
    answers: {address: "route de la Forêt, Cérilly"}
  - at: "17:12"
    by: poste-2
    seconds: 37
    says: ["un motard a glissé dans le virage, il est allongé sur la chaussée"]
    answers: {address: "route des Crêtes, Le Mayet", conscious: true, breathing_distress: false, severity: serious}
  - at: "17:36"
    by: demo
    seconds: 32
    says: ["j'ai une douleur qui me serre la poitrine et qui descend dans le bras"]
    answers: {address: "11 avenue du Parc, Néris", breathing_distress: false, age: 61}

  # Evening: three calls about one fire, then two about one attack
  - at: "18:21"
    by: demo
    seconds: 28
    says: ["feu d'appartement au 4e étage, une dame est restée dedans"]
    answers: {address: "12 rue des Lilas, Montluçon"}
  - at: "18:22"
    by: poste-3
    seconds: 35
    says: ["je vois des flammes sortir d'une fenêtre de l'immeuble d'en face"]
    answers: {address: "12 rue des Lilas, Montluçon"}
    overrules: {departure: NONE}
    reason: Moyens déjà engagés sur un autre appel
  - at: "18:24"
    by: poste-1
    seconds: 43
    says: ["il y a le feu dans l'appartement du dessous, le palier est plein de fumée"]
    answers: {address: "12 rue des Lilas, Montluçon", floor: 5}
  - at: "19:03"
    by: poste-2
    seconds: 45
    says: ["feu de cheminée chez moi, ça ronfle dans le conduit"]
    answers: {address: "4 chemin des Granges, Huriel", injured: false}
  - at: "19:48"
    by: demo
    seconds: 51
    says: ["toute la famille a mal à la tête et vomit depuis qu'on a allumé le poêle"]
    answers: {address: "25 rue du Puits, Désertines", conscious: true, breathing_distress: false, victims: 4}
  - at: "20:37"
    by: demo
    seconds: 26
    says: ["ça tire en rafale dans la gare, des gens sont à terre"]
    answers: {address: "place de la Gare, Moulins", from_police: false, many_people: true, explosion: false, cloud: false, liquid: false}
  - at: "20:39"
    by: poste-3
    seconds: 48
    says: ["on entend des coups de feu dans la gare, tout le monde court"]
    answers: {address: "place de la Gare, Moulins"}
    instructs: false
  - at: "21:55"
    by: poste-1
    seconds: 30
    says: ["des poubelles brûlent au pied de la résidence"]
    answers: {address: "allée des Sorbiers, Cusset", spreading: false}
  - at: "23:18"
    by: poste-2
    seconds: 44
    says: ["ma sœur a avalé toute sa boîte de somnifères"]
    answers: {address: "7 rue des Remparts, Gannat", conscious: true, breathing_distress: false}

  # What a supervisor would want to look at: a vital sign left without an engine, slow calls, gaps, overrides
  - at: "05:41"
    by: poste-3
    seconds: 71
    says: ["mon grand-père a du mal à respirer, il a les lèvres bleues"]
    answers: {address: "1 rue de la Fontaine, Lurcy-Lévis"}
    overrules: {departure: NONE}
    reason: Transmis au SAMU pour avis
  - at: "09:02"
    by: poste-1
    seconds: 118
    says: ["bonjour, je vous appelle pour mon voisin", "il a fait un malaise dans son jardin"]
    answers: {address: "18 route des Prés, Toulon-sur-Allier"}
  - at: "13:41"
    by: poste-2
    seconds: 64
    says: ["un piéton a été renversé devant le supermarché"]
    answers: {conscious: true}
    instructs: false
  - at: "15:52"
    by: poste-3
    seconds: 86
    says: ["un hangar agricole plein de paille est en feu"]
    answers: {address: "chemin des Brandes, Neuilly-le-Réal"}
    overrules: {engines: [{code: FPT}]}
    reason: Moyens indisponibles
  - at: "16:27"
    by: demo
    seconds: 57
    says: ["de la fumée sort du toit de la maison d'à côté"]
    answers: {address: "10 rue des Glycines, Abrest"}
    overrules: {nature: C04.02.01}
    reason: Le voisin confirme un feu de conduit
  - at: "22:30"
    by: poste-1
    seconds: 77
    says: ["un homme ivre est couché sur le trottoir, il ne répond pas"]
    answers: {address: "rue des Halles, Vichy"}
    confirms: false
