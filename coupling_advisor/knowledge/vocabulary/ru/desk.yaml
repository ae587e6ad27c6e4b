email: {sender: [от, от кого, отправитель], subject: [тема], recipient: [кому, копия]}
