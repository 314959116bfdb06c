title: Un bébé devient tout rouge
kind: trap
lesson: Les gestes ne sont pas ceux de l'adulte avant un an. Demandez l'âge, et si l'air passe.
seconds: 60
opening: Mon fils a avalé quelque chose, il est tout rouge, aidez-moi !
nature: C02.08.08
told: {place: home}
ask:
  address: 33 rue Pasteur, à Varennes-sur-Allier
  choking: yes | Il ne tousse pas, il ne pleure pas, aucun son ne sort.
  age: 0 | Il a huit mois.
  conscious: yes | Il a les yeux grands ouverts et il s'agite.
also:
  breathing: unknown | Il ouvre la bouche mais je n'entends rien.
