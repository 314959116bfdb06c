# Rasa tells only the kind of a message. Natures come from our own model, through the actions.
recipe: default.v1
assistant_id: cta-assistant
language: fr

pipeline:
- name: WhitespaceTokenizer
- name: CountVectorsFeaturizer
  strip_accents: unicode
  max_ngram: 2
- name: CountVectorsFeaturizer
  strip_accents: unicode
  analyzer: char_wb
  min_ngram: 3
  max_ngram: 4
  min_df: 2
- name: LogisticRegressionClassifier
  max_iter: 300

policies:
- name: RulePolicy
  # Rasa's own fallback would drop the message.
  core_fallback_action_name: action_qualify
