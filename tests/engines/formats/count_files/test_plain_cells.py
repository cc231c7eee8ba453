"""The quick ways through plain sheets and plain text give the cells that the parsers give."""

import csv
import io
import random
import zipfile

from intersection_capacity.engines.formats.spreadsheet.delimited import split_rows
from intersection_capacity.engines.formats.spreadsheet.xlsx import read_xlsx
from support.counts import count_file

CELLS = (
    '<c r="{at}"><v>{number}</v></c>',
    '<c r="{at}"><v>{number}.50</v></c>',
    '<c r="{at}"><v></v></c>',
    '<c r="{at}" s="{number}"/>',
    '<c r="{at}"><f>A{number}</f><v>{number}</v></c>',
    '<c r="{at}"><f>A{number}</f><v></v></c>',
    '<c r="{at}" t="inlineStr"><is><t>é {number}</t></is></c>',
    "",
)


def test_rows_that_differ_only_in_their_digits_keep_their_own_values(tmp_path):
    chance = random.Random(1)
    rows = "".join(
        f'<row r="{row}">'
        + "".join(
            chance.choice(CELLS).format(at=f"{column}{row}", number=chance.randrange(200))
            for column in "AC"
        )
        + "</row>"
        for row in range(1, 600)
    )

    def lines(comment):
        data = io.BytesIO()
        usual = count_file(tmp_path, {"Cars": [["a"]], "Trucks": [["b"]]})
        with zipfile.ZipFile(usual) as old, zipfile.ZipFile(data, "w") as new:
            sheet = f"<worksheet>{comment}<sheetData>{rows}</sheetData></worksheet>"
            for name in old.namelist():
                new.writestr(name, sheet if "worksheets/" in name else old.read(name))
        return list(next(read_xlsx(data.getvalue(), "counts.xlsx")).lines)

    assert len(lines("")) == 599
    assert lines("") == lines("<!-- only the parser reads a sheet with a comment -->")


def test_text_is_split_as_the_csv_module_splits_it():
    chance = random.Random(1)
    for _ in range(3000):
        text = "".join(chance.choices([*"aa11,, \n\r\t\x1c", "\r\n"], k=chance.randrange(10)))
        parsed = csv.reader(io.StringIO(f"\n{text}", newline=""))
        expected = [[cell.strip() for cell in row] for row in parsed]
        assert split_rows(f"sep=,\n{text}", "counts.csv", padded=True) == expected
