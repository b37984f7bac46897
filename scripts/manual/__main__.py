from indexhouse.project import project_dir
from manual.generated import generated_files

for name, text in generated_files().items():
    path = project_dir() / name
    if not path.exists() or path.read_text(encoding="utf-8") != text:
        path.write_text(text, encoding="utf-8", newline="\n")
        print(f"Wrote {name}")
