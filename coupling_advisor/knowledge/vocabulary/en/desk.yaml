# The names of an e-mail's header lines.
email: {sender: [from], subject: [subject], recipient: [to, cc, bcc]}
