"""One invented manual, in every format."""

from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table

STORAGE = "Keep spare ROTEX spiders in the blue cabinet. Their shelf life in storage is 7 years."
ROWS = [["Pump", "Locker", "Spares"], ["Feedwater", "12", "4"], ["Condensate", "15", "2"]]
MARKDOWN = f"""# Plant manual

## Storage of ROTEX parts

{STORAGE}

## Lockers

| Pump | Locker | Spares |
|---|---|---|
| Feedwater | 12 | 4 |
| Condensate | 15 | 2 |
"""
TEXT = f"Plant manual\n\nStorage of ROTEX parts\n\n{STORAGE}\n\nLockers\n\n" + "\n".join(map("\t".join, ROWS))
HTML = f"""<html><head><title>Tab</title><style>p {{}}</style><script>alert(1)</script></head><body>
<nav>Home</nav><h1>Plant manual</h1><h2>Storage of ROTEX parts</h2><p>{STORAGE}<h2>Lockers</h2>
<table>{"".join("<tr>" + "".join(f"<td>{cell}" for cell in row) for row in ROWS)}</table></body></html>"""
POLISH = "# Przechowywanie\n\nZapasowe łączniki leżą w żółtej szafie. Świeże części mają pierwszeństwo.\n"
RUSSIAN = "# Хранение\n\nЗапасные звёздочки лежат в жёлтом шкафу. Срок хранения составляет 7 лет.\n"


def write(folder, name, content, encoding="utf-8"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path


def manual(folder, suffix=".md"):
    if suffix != ".pdf":
        return write(folder, f"manual{suffix}", {".md": MARKDOWN, ".txt": TEXT, ".html": HTML}[suffix])
    styles = getSampleStyleSheet()
    SimpleDocTemplate(str(folder / "manual.pdf")).build(
        [
            Paragraph("Plant manual", styles["Heading1"]),
            Paragraph("Storage of ROTEX parts", styles["Heading2"]),
            Paragraph(STORAGE, styles["Normal"]),
            PageBreak(),
            Paragraph("Lockers", styles["Heading2"]),
            Table(ROWS, style=[("GRID", (0, 0), (-1, -1), 1, "black")]),
            Paragraph("Ask the shift foreman for the keys to all of these.", styles["Normal"]),
        ]
    )
    return folder / "manual.pdf"
