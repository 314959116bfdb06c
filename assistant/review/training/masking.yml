# What gives away a person or a place in a training phrase. Compared in lower case, without accents.

# The next word is a name, unless it is an everyday word written without a capital.
before_a_name: [monsieur, madame, mademoiselle, m, mr, mme, mlle, dr, docteur, famille, chez, nom]
# The next word is a name, whatever it is.
introductions: [m appelle, s appelle, appelez moi, nom c est, nom est, nom de, prenom c est, prenom est, prenomme, se nomme]

# Masked even in lower case. Those that are also common words (pierre, rose, marine) are left to the capital.
first_names: >-
  adam adrien agathe agnes ahmed aicha alain albert alexandre alexis ali alice aline amandine amelie amine anais andre
  andree anne annie anthony antoine arnaud arthur audrey aurelie aurelien axel baptiste beatrice benjamin benoit
  bernadette bernard brigitte bruno camille carole caroline catherine cecile cedric celine chantal charles charlotte
  chloe christelle christian christiane christine christophe clara claude claudine clement colette corinne cyril damien
  daniel danielle david delphine denis denise didier dominique dylan eliane elisabeth elise elodie emilie emma emmanuel
  enzo eric ethan etienne eva evelyne fabien fabienne fabrice fatima fernand florence florian francis franck francois
  francoise frederic gabriel gaston genevieve georges georgette gerard germaine gilbert gilles ginette gisele guillaume
  guy helene henri herve hugo huguette ines irene isabelle jacqueline jacques jade janine jean jeanne jeannine jeremy
  jerome jessica joel jonathan jordan joseph josette josiane jules julie julien juliette justine karim karine kevin
  laetitia laura laurence laurent lea leo lina lola louis louise luc lucas lucie lucien lucienne ludovic madeleine mael
  manon marc marcel marcelle margaux maria marie marion martine maryse mathieu mathilde mathis maurice maxime mehdi
  melanie michel michele micheline mickael mireille mohamed monique morgane muriel nadia nadine nathalie nathan nicolas
  nicole noah odette odile pascal pascale patricia patrick paul paulette pauline philippe quentin rachid raphael raymond
  raymonde regis remi rene renee richard robert roger roland sabrina samir samuel sandra sandrine sarah sebastien serge
  simon simone sofiane solange sophie stephane stephanie suzanne sylvain sylvie theo therese thierry thomas tom valentin
  valerie vanessa veronique victor vincent virginie xavier yann yannick yasmine youssef yves yvette yvonne zoe
