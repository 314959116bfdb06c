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
    answers: {address: "10 rue Camille Flammarion, Guéret", fire: false, major_leak: false}
  - at: "01:10"
    by: poste-2
    seconds: 38
    says: ["une voiture brûle sur le parking, il n'y a personne dedans"]
    answers: {address: "rue de l'École de la Garde, Guéret", spreading: false}
  - at: "02:47"
    by: poste-1
    seconds: 52
    says: ["on a fait des tonneaux, mon copain est coincé dans la voiture"]
    answers: {address: "rue Jean Jaurès, Aubusson", conscious: true, breathing_distress: false}
  - at: "03:35"
    by: poste-2
    seconds: 33
    says: ["ma femme a perdu les eaux, elle a envie de pousser"]
    answers: {address: "9 rue Jean Bouin, Guéret", conscious: true, breathing_distress: false}
  - at: "04:58"
    by: poste-1
    seconds: 47
    says: ["ma mère est tombée de son lit, je n'arrive pas à la relever"]
    answers: {address: "6 rue de Maindigour, Guéret", conscious: true, breathing_distress: false, age: 88}

  # Morning
  - at: "06:12"
    by: poste-2
    seconds: 19
    says: ["mon mari ne se réveille pas, il ne respire plus"]
    answers: {address: "3 impasse de la Tuilerie, Aubusson"}
  - at: "07:26"
    by: poste-3
    seconds: 44
    says: ["deux voitures se sont percutées au rond-point, une conductrice a mal au cou"]
    answers: {address: "rue Grande, Aubusson", conscious: true, breathing_distress: false, trapped: false}
  - at: "07:51"
    by: demo
    seconds: 36
    says: ["un cycliste s'est fait renverser par une camionnette, il saigne de la tête"]
    answers: {address: "rue Curie, Aubusson", conscious: true, breathing_distress: false}
  - at: "08:09"
    by: poste-1
    seconds: 58
    says: ["un poids lourd s'est couché sur l'A71, le chauffeur est blessé"]
    answers: {address: "N145, PK 40, sens Montluçon", conscious: true, breathing_distress: false, dangerous_goods: false}
  - at: "08:44"
    by: poste-3
    seconds: 29
    says: ["je suis bloquée dans l'ascenseur entre deux étages"]
    answers: {address: "5 rue du Docteur Maumy, Ahun"}
  - at: "09:17"
    by: demo
    seconds: 27
    says: ["mon père a la bouche de travers et n'arrive plus à parler"]
    answers: {address: "31 rue Jean Jaurès, Guéret", conscious: true, breathing_distress: false, age: 74}
  - at: "09:40"
    by: poste-2
    seconds: 14
    says: ["pardon, je me suis trompé de numéro"]
    confirms: false
  - at: "10:05"
    by: poste-3
    seconds: 49
    says: ["un ouvrier est tombé d'un échafaudage de six mètres sur le chantier"]
    answers: {address: "rue Pierre et Marie Curie, Guéret", conscious: true, breathing_distress: false}
  - at: "10:31"
    by: demo
    seconds: 42
    says: ["il y a un nid de frelons au-dessus de la cour de l'école"]
    answers: {address: "rue du Docteur Bretelle, Guéret", public_danger: true}
  - at: "10:58"
    by: poste-1
    seconds: 39
    says: ["une pelleteuse a arraché une conduite de gaz dans la rue, ça siffle"]
    answers: {address: "rue Chateaufavier, Aubusson", injured: false}
  - at: "11:22"
    by: poste-2
    seconds: 31
    says: ["on m'a volé mon portefeuille au marché"]
    answers: {address: "place du Marché"}
  - at: "11:47"
    by: demo
    seconds: 35
    says: ["le feu a pris dans ma cuisine, c'est la friteuse, on est tous sortis de la maison"]
    answers: {address: "18 avenue Bordier, Guéret", injured: false}

  # Afternoon
  - at: "12:33"
    by: poste-3
    seconds: 22
    says: ["mon fils s'étouffe avec un morceau de viande, il devient bleu"]
    answers: {address: "31 rue Pablo Picasso, Guéret", conscious: true, breathing_distress: true, age: 4}
  - at: "13:14"
    by: poste-1
    seconds: 55
    says: ["ma voisine ne répond pas depuis deux jours, ses volets sont fermés"]
    answers: {address: "1 rue Philippe Ribière, Guéret", conscious: null, normal_breathing: null}
  - at: "14:02"
    by: demo
    seconds: 46
    says: ["un champ de chaume est en feu, ça avance vers le bois"]
    answers: {address: "lieu-dit Villecorbeix à Sainte-Feyre", spreading: true}
  - at: "14:39"
    by: poste-2
    seconds: 34
    says: ["un joueur s'est tordu la cheville au stade, il ne peut plus marcher"]
    answers: {address: "allée Georges Brassens, Guéret", conscious: true, breathing_distress: false}
  - at: "15:20"
    by: poste-3
    seconds: 25
    says: ["un enfant est tombé dans la rivière, il se noie"]
    answers: {address: "rue Condorcet, Guéret", conscious: null, normal_breathing: null}
  - at: "16:08"
    by: demo
    seconds: 53
    says: ["ma cave est inondée, il y a cinquante centimètres d'eau"]
    answers: {address: "1 rue Alfred Dreyfus, Guéret", water: pump}
  - at: "16:45"
    by: poste-1
    seconds: 40
    says: ["un arbre est tombé en travers de la route, personne n'est blessé"]
    answers: {address: "Chantemille, Ahun"}
  - at: "17:12"
    by: poste-2
    seconds: 37
    says: ["un motard a glissé dans le virage, il est allongé sur la chaussée"]
    answers: {address: "rue Jean Moulin, Aubusson", conscious: true, breathing_distress: false, severity: serious}
  - at: "17:36"
    by: demo
    seconds: 32
    says: ["j'ai une douleur qui me serre la poitrine et qui descend dans le bras"]
    answers: {address: "les Myosotis à Guéret", breathing_distress: false, age: 61}

  # Evening: three calls about one fire, then two about one attack
  - at: "18:21"
    by: demo
    seconds: 28
    says: ["feu d'appartement au 4e étage, une dame est restée dedans"]
    answers: {address: "2 chemin de Cherbailloux, Guéret"}
  - at: "18:22"
    by: poste-3
    seconds: 35
    says: ["je vois des flammes sortir d'une fenêtre de l'immeuble d'en face"]
    answers: {address: "2 chemin de Cherbailloux, Guéret"}
    overrules: {departure: NONE}
    reason: Moyens déjà engagés sur un autre appel
  - at: "18:24"
    by: poste-1
    seconds: 43
    says: ["il y a le feu dans l'appartement du dessous, le palier est plein de fumée"]
    answers: {address: "2 chemin de Cherbailloux, Guéret", floor: 5}
  - at: "19:03"
    by: poste-2
    seconds: 45
    says: ["feu de cheminée chez moi, ça ronfle dans le conduit"]
    answers: {address: "21 avenue du Berry, Guéret", injured: false}
  - at: "19:48"
    by: demo
    seconds: 51
    says: ["toute la famille a mal à la tête et vomit depuis qu'on a allumé le poêle"]
    answers: {address: "6 rue Saint-Michel, Ahun", conscious: true, breathing_distress: false, victims: 4}
  - at: "20:37"
    by: demo
    seconds: 26
    says: ["ça tire en rafale dans la gare, des gens sont à terre"]
    answers: {address: "gare d'Aubusson", from_police: false, many_people: true, explosion: false, cloud: false, liquid: false}
  - at: "20:39"
    by: poste-3
    seconds: 48
    says: ["on entend des coups de feu dans la gare, tout le monde court"]
    answers: {address: "gare d'Aubusson"}
    instructs: false
  - at: "21:55"
    by: poste-1
    seconds: 30
    says: ["des poubelles brûlent au pied de la résidence"]
    answers: {address: "route de Meyrat, Sainte-Feyre", spreading: false}
  - at: "23:18"
    by: poste-2
    seconds: 44
    says: ["ma sœur a avalé toute sa boîte de somnifères"]
    answers: {address: "16 allée des Chavanots, Guéret", conscious: true, breathing_distress: false}

  # What a supervisor would want to look at: a vital sign left without an engine, slow calls, gaps, overrides
  - at: "05:41"
    by: poste-3
    seconds: 71
    says: ["mon grand-père a du mal à respirer, il a les lèvres bleues"]
    answers: {address: "26 rue du Colonel Roudaire, Guéret"}
    overrules: {departure: NONE}
    reason: Transmis au SAMU pour avis
  - at: "09:02"
    by: poste-1
    seconds: 118
    says: ["bonjour, je vous appelle pour mon voisin", "il a fait un malaise dans son jardin"]
    answers: {address: "40 rue André VY, Guéret"}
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
    answers: {address: "rue Vieille, Aubusson"}
    overrules: {engines: [{code: FPT}]}
    reason: Moyens indisponibles
  - at: "16:27"
    by: demo
    seconds: 57
    says: ["de la fumée sort du toit de la maison d'à côté"]
    answers: {address: "29 rue Emile Labetoulle, Guéret"}
    overrules: {nature: C04.02.01}
    reason: Le voisin confirme un feu de conduit
  - at: "22:30"
    by: poste-1
    seconds: 77
    says: ["un homme ivre est couché sur le trottoir, il ne répond pas"]
    answers: {address: "rue des Kangourous à Guéret"}
    confirms: false
