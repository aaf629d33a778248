"""The report dialog: title block, chapters, preview, export and printing."""

import base64
import re
import struct
import subprocess

from harness import GuiTest

BAR = {"parts": [{"shape": "circle", "d": 100}], "loads": [{"Mx": "5 kNm"}]}
PAGE = re.compile(r"^Page \d+ of \d+$")


def text_of(path):
    return subprocess.check_output(["pdftotext", "-layout", str(path), "-"], text=True)


class Report(GuiTest):
    def open_dialog(self, app):
        app.key("ctrl+e")
        return app.find(PAGE, "label")

    def test_export_with_title_block_and_fewer_chapters(self):
        app = self.start(BAR)
        position = self.open_dialog(app)
        all_pages = int(position.name.split()[-1])
        app.key("Next")
        app.wait(lambda: position.name == f"Page 2 of {all_pages}")

        app.click(app.find("Project", "text"))
        app.type("Bridge <A&B>")
        app.click(app.find("Torsion and bending", "check box"))
        app.wait(lambda: int(position.name.split()[-1]) < all_pages)
        app.click(app.find("Export PDF…", "push button"))
        path = app.home / "bar.pdf"
        app.choose_file(path)
        app.wait(path.exists)

        text = text_of(path)
        self.assertIn("Bridge <A&B>", text)
        self.assertRegex(text, r"Torsion constant\s+I\s*t\s+981\.7\s+cm⁴")  # π d⁴ / 32
        self.assertNotIn("Torsion and bending", text)
        self.assertEqual(app.document()["title_block"]["project"], "Bridge <A&B>")

    def test_a_logo_is_kept_in_the_document(self):
        app = self.start(BAR)
        logo = app.home / "logo.jpg"
        subprocess.run(["convert", "-size", "960x240", "gradient:red-blue", str(logo)], check=True)
        self.open_dialog(app)
        app.click(app.find("Choose a logo", "push button"))
        app.choose_file(logo)
        png = base64.b64decode(app.wait(lambda: app.document().get("title_block", {}).get("logo")))
        self.assertEqual(struct.unpack(">II", png[16:24]), (480, 120))

    def test_printing_to_a_file(self):
        app = self.start(BAR, env={"GTK_PRINT_BACKENDS": "file"})
        app.key("ctrl+p")
        app.click(app.find("Print to File", "label"))
        app.key("alt+p")
        path = app.home / "output.pdf"
        app.wait(lambda: path.exists() and path.read_bytes().rstrip().endswith(b"%%EOF"))
        self.assertRegex(text_of(path), r"Torsion constant\s+I\s*t\s+981\.7\s+cm⁴")

    def test_a_faulty_outline_says_why(self):
        app = self.start({"parts": [{"shape": "polygon", "points": [[0, 0], [9, 9], [9, 0], [0, 7]]}]})
        app.key("ctrl+e")
        export = app.find("Export PDF…", "push button")
        dialog = export
        while dialog.parent.getRoleName() != "application":
            dialog = dialog.parent
        app.find(re.compile("crosses"), "label", within=dialog)
