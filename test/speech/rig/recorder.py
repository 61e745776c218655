# Orca loads this as its customizations. It takes the synthesizer's place, and writes a line of JSON to
# descriptor 3 for each utterance, interruption, handled event and idle beat. The names are those of Orca 43.
import json
import os

from gi.repository import GLib
from orca import event_manager, speech, speechserver

BEAT_MS = 25

pipe = os.fdopen(3, 'w', buffering=1)


def note(kind, text=None):
    pipe.write(json.dumps({'kind': kind, 'text': text}) + '\n')


class Recorder(speechserver.SpeechServer):
    def speak(self, text=None, acss=None, interrupt=True):
        note('said', text)

    def speakCharacter(self, character, acss=None):
        note('said', character)

    def stop(self):
        note('stopped')


def handle_and_note(manager, event, handle=event_manager.EventManager._processObjectEvent):
    handle(manager, event)
    note('event', str(event.type))


def beat():
    note('idle')
    return GLib.SOURCE_CONTINUE


# Orca sets its server after it has loaded this file.
speech.init = lambda: setattr(speech, '_speechserver', Recorder())
event_manager.EventManager._processObjectEvent = handle_and_note
# At this priority it beats only while Orca has nothing else to do.
GLib.timeout_add(BEAT_MS, beat, priority=GLib.PRIORITY_LOW)
