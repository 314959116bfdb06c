# Calls over the demo's extract. `says` are the turns, the operator's after "O: ". `place` is the label of what is found,
# or else `status`, with `candidates`. `address` is the caller's own words, and `facts` any others.
- {says: [malaise au 24 rue Adrien Duris à Guéret], place: "24 Rue Adrien Duris, Guéret", address: 24 rue Adrien Duris à Guéret}
- {says: [on est sur Aubusson au cent neuf de la rue Jean Jaurès], place: "109 Rue Jean Jaurès, Aubusson"}
- {says: [gueret 49 av dr manouvrier chute], place: "49 Avenue du Docteur Manouvrier, Guéret"}
- {says: [vingt rue blaise pasquale à guerre et], place: "20 Rue Blaise Pascal, Guéret"}
- {says: [13 rue Colbert à Guéret], place: "13 Rue Jean Baptiste Colbert, Guéret"}
- {says: [22 rue Bordier à Guéret], place: "22 Avenue Bordier, Guéret"}
- {says: [12 rue Jean Jaurès 23200], place: "12 Rue Jean Jaurès, Aubusson"}
- {says: [12 route d'Aubusson à Ahun], place: "12 Route d'Aubusson, Ahun"}
- {says: [feu de grange au lieu-dit Villecorbeix à Sainte-Feyre], place: "VILLECORBEIX, Sainte-Feyre"}
- {says: [on est à Chantemille, "O: Quelle commune ?", Ahun], place: "CHANTEMILLE, Ahun"}
- {says: ["accident au croisement de la rue Jean Jaurès et de la rue Jules Sandeau à Aubusson"], place: "Rue Jean Jaurès, angle Rue Jules Sandeau, Aubusson"}
- {says: ["accident sur la N145 sens Montluçon au PK 40"], place: "N145, PK 40 (département 23)"}
- {says: ["un résident est tombé aux Myosotis"], place: "EHPAD Les Myosotis, 24 Rue Adrien Duris, Guéret"}
- {says: ["malaise à la gare d'Aubusson"], place: "Gare d'Aubusson, Avenue de la Gare, Aubusson"}

# In pieces, and corrected
- says: ["O: Vous êtes dans quelle commune ?", Aubusson, "O: La rue ?", rue Jean Jaurès, "O: Au combien ?", le douze]
  place: 12 Rue Jean Jaurès, Aubusson
- {says: [12 rue Jean Jaurès à Guéret, "non pardon, c'est le 41"], place: "41 Rue Jean Jaurès, Guéret", address: 41 rue Jean Jaurès à Guéret}
- {says: [12 rue Jean Jaurès à Guéret, "non pardon, à Aubusson"], place: "12 Rue Jean Jaurès, Aubusson"}
- {says: [12 rue Jean Jaurès à Guéret, "je me suis trompé, c'est rue George Sand"], place: "12 Rue George Sand, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, "O: Douze tout court ?", bis], place: "12 bis Rue Jean Jaurès, Guéret"}
- {says: [rue Jean Jaurès, "O: Vous êtes bien à Guéret ?", oui], place: "Rue Jean Jaurès, Guéret"}

# What is said afterwards moves nothing
- {says: [12 rue Jean Jaurès à Guéret, "ma fille habite à Aubusson, je l'ai prévenue"], place: "12 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, passez par la rue George Sand], place: "12 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, "O: Quel étage ?", "non, c'est au 2"], place: "12 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, "j'ai appelé le 15"], place: "12 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, "O: Et vous, vous êtes où ?", 4 rue George Sand à Aubusson], place: "12 Rue Jean Jaurès, Guéret"}

# The caller's own address
- {says: ["j'appelle du 4 rue George Sand à Aubusson, mon père est tombé au 12 route d'Aubusson à Ahun"], place: "12 Route d'Aubusson, Ahun"}
- {says: ["je suis au 4 rue George Sand à Aubusson, ma mère est tombée chez elle"], status: none, address: null}
- {says: ["je suis au 4 rue George Sand à Aubusson, ma mère est tombée"], place: "4 Rue George Sand, Aubusson"}

# What is not sure says so
- {says: [12 rue Jean Jaurès], status: ambiguous, candidates: ["12 Rue Jean Jaurès, Aubusson", "12 Rue Jean Jaurès, Guéret"]}
- says: ["12 rue Jean Jaurès à Guéret, 4 rue George Sand à Aubusson"]
  status: ambiguous
  candidates: ["12 Rue Jean Jaurès, Guéret", "4 Rue George Sand, Aubusson"]
- {says: [12 rue des Kangourous à Guéret], status: unknown, address: 12 rue des Kangourous à Guéret}
- {says: [24 rue Adrien Duris à Ahun], status: unknown, candidates: ["24 Rue Adrien Duris, Guéret"]}
- {says: [24 rue Adrien Duris à Bordeaux], status: unknown}
- {says: [24 rue Adrien Duris à Trifouillis], status: unknown}
- {says: [940 rue Jean Jaurès à Guéret], place: "940 Rue Jean Jaurès, Guéret"}
- {says: ["il est allongé dans la rue, les gendarmes sont sur place, elle est allée chercher monsieur Lavaud"], status: none}
- {says: ["O: À quelle adresse ?", à la maison], status: none, address: null}

# Access and contact
- says: ["12 rue Jean Jaurès à Guéret, bâtiment B escalier 2 au second étage porte 14, le code c'est 12 45 A, sonnez chez Lavaud"]
  place: 12 Rue Jean Jaurès, Guéret
  facts: {building_name: B, stairs: "2", floor: 2, apartment: "14", door_code: 1245A, door_name: Lavaud, age: null}
- {says: ["Résidence des Acacias, 12 rue Jean Jaurès à Guéret"], place: "12 Rue Jean Jaurès, Guéret", facts: {building_name: Résidence des Acacias}}
- {says: ["O: Votre numéro de téléphone ?", zéro six trente-neuf, "O: Oui ?", quatre-vingt-dix-huit douze trente-quatre], status: none, facts: {phone: 06 39 98 12 34}}
- {says: ["feu de voiture, je suis belge, +32 470 12 34 56"], status: none, facts: {phone: +32 470 12 34 56}}
- {says: ["le bâtiment à côté brûle, le code postal c'est 23000"], status: unknown, facts: {building_name: null, door_code: null}}

# A corrected number is the house's only if that is the one corrected
- {says: [12 rue Jean Jaurès à Guéret, "il a 82 ans, non 83"], place: "12 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, il a 82 ans, non 83], place: "12 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, "O: Quel étage ?", "au 2, non au 3"], place: "12 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, "O: Le code ?", "1234, non 1243"], place: "12 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, "O: Combien de blessés ?", "deux, non trois"], place: "12 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, il a 82 ans, "pardon, c'est le 41"], place: "41 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, non pardon 41], place: "41 Rue Jean Jaurès, Guéret"}
- {says: [12 rue Jean Jaurès à Guéret, c'est un TER], place: "12 Rue Jean Jaurès, Guéret"}

# A street that the commune lacks is not its nearest name
- {says: [4 rue de la Mairie à Guéret], status: unknown}
- {says: [4 rue de la Paix à Guéret], status: unknown}
- {says: [4 rue du Château à Guéret], status: unknown}
- {says: [4 rue des Roses à Guéret], status: unknown}
- {says: [4 rue Jules Verne à Guéret], status: unknown}
- {says: [4 rue Marcel Moulin à Guéret], status: unknown}
- {says: [4 rue du moulin neuf à Guéret], status: unknown}
- {says: ["4 rue Blaise Pascal, c'est pas à Guéret"], status: unknown}
- {says: ["rue des Kangourous à Guéret, à 2 km de l'EHPAD Les Myosotis"], status: unknown}
- {says: ["je travaille à l'EHPAD Les Myosotis mais là je suis chez moi rue des Kangourous à Guéret"], status: unknown}
- {says: ["j'habite au 4 rue Blaise Pascal à Guéret mais c'est ma mère qui est tombée, elle est à Aubusson"], status: unknown}
- {says: [12 rue Jean Jaurès, "O: À Guéret ou à Aubusson ?", oui], status: ambiguous}

# From one kind of place to another
- {says: [12 rue Jean Jaurès à Guéret, non pardon c'est à Chantemille à Ahun, il a 82 ans], place: "CHANTEMILLE, Ahun"}
- {says: [12 rue Jean Jaurès à Guéret, "non pardon, c'est sur la N145 au PK 45"], place: "N145, PK 45 (département 23)"}
- {says: [malaise à Chantemille à Ahun, non pardon c'est à Guéret], status: unknown}

# Kilometre points
- {says: [accident sur la N145 PK 45], place: "N145, PK 45 (département 23)"}
- {says: [accident sur la N145 au PK 45, non pardon 54], place: "N145, PK 54 (département 23)"}
- {says: [accident sur la N145 au PK 45, non c'est pas le PK 45], status: unknown}
- {says: [accident sur la N145, "O: Quel point kilométrique ?", 3 voitures je crois], status: unknown}
- {says: [accident N145 au PK 45 à Aubusson], status: unknown, facts: {age: null}}

# As speech recognition writes numbers
- {says: [40 et un rue Jean Jaurès à Guéret], place: "41 Rue Jean Jaurès, Guéret"}
- {says: ["12 terres, rue Jean Jaurès à Guéret"], place: "12 ter Rue Jean Jaurès, Guéret"}

# A small word is neither a commune nor a plus sign
- {says: ["choc entre deux voitures au bourg, PAS de blessé"], status: none, facts: {injured: no}}
- {says: ["il ne bouge plus, 06 11 22 33 44"], status: none, facts: {phone: 06 11 22 33 44}}
- {says: [malaise rue de Siam à Brest], status: unknown, address: rue de Siam à Brest}
