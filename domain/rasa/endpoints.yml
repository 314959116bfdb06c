# script/rasa sets the port. With no tracker store named here, conversations stay in Rasa's memory.
action_endpoint:
  url: http://127.0.0.1:${CTA_ACTIONS_PORT}/webhook
