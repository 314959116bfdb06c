// The microphone, as blocks of 16-bit PCM at the sound card's own rate.

const ERROR_MESSAGES = {
  NotAllowedError:
    "Micro refusé. Autorisez-le avec l’icône à gauche de l’adresse de la page, puis réessayez. " +
    "Le clavier fonctionne toujours.",
  NotFoundError: "Aucun micro n’est branché sur ce poste. Le clavier fonctionne toujours.",
  NotReadableError: "Le micro est occupé par un autre programme. Le clavier fonctionne toujours.",
};

/** Why this page can never have a microphone, or null. */
export function whyNoMicrophone() {
  if (!window.isSecureContext) {
    return "Le navigateur ne donne le micro qu’aux pages en HTTPS. Demandez l’adresse en https:// à votre administrateur.";
  }
  return navigator.mediaDevices && window.AudioWorkletNode ? null : "Ce navigateur ne donne pas accès au micro.";
}

/** Opens the microphone and resolves to {rate, close}. An error's message is for the call taker. */
export async function openMicrophone({ onBlock, onUnplugged }) {
  let stream, context;
  const close = () => {
    stream?.getTracks().forEach((track) => track.stop());
    context?.close();
  };
  try {
    stream = await navigator.mediaDevices.getUserMedia({ audio: { channelCount: 1 } });
    context = new AudioContext();
    await context.audioWorklet.addModule(new URL("capture.js", import.meta.url));
  } catch (error) {
    close();
    throw new Error(ERROR_MESSAGES[error.name] ?? `Le micro ne démarre pas (${error.name}).`);
  }
  const capture = new AudioWorkletNode(context, "capture", {
    numberOfOutputs: 0,
    channelCount: 1,
    channelCountMode: "explicit",
  });
  capture.port.onmessage = ({ data }) => onBlock(data);
  context.createMediaStreamSource(stream).connect(capture);
  stream.getAudioTracks()[0].onended = onUnplugged;
  return { rate: context.sampleRate, close };
}

/** A block's loudness, from 0 (60 dB under full scale) to 1. */
export function loudness(block) {
  const power = block.reduce((sum, sample) => sum + (sample / 32768) ** 2, 0) / block.length;
  return Math.max(0, 1 + Math.log10(power) / 6);
}
