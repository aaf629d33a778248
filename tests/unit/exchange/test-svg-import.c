#include "imported.h"

#define PLATE "<rect width='40' height='20'/>"
#define BORE "<circle cx='10' cy='10' r='5'/>"
#define PLATE_WITH_BORE (800 - 25 * G_PI)
#define STROKES(shapes) "<g fill='none' stroke='black'>" shapes "</g>"
#define LINES(data) STROKES ("<path d='" data "'/>")
#define TIMES_TEN(text) text text text text text text text text text text
#define MULTIPLY(id, of) "<g id='" id "'>" TIMES_TEN ("<use href='#" of "'/>") "</g>"

#define BORE_IN(paint) PLATE "<g " paint ">" BORE "</g>"
#define BLOT(paint) PLATE "<rect width='90' height='90' " paint "/>"
#define FRAME(paint) STROKES (PLATE "<rect x='-5' y='-5' width='90' height='90' " paint "/>")
#define DASHED_BORE(dashes) STROKES (PLATE "<g stroke-dasharray='" dashes "'>" BORE "</g>")
/* A square of 20 that shares the area 400 with the plate unless it is moved. */
#define SQUARE(style) PLATE "<rect x='20' width='20' height='20' style='" style "'/>"
#define OLD_INKSCAPE(version, box)                                                                           \
  "<svg xmlns:i='http://www.inkscape.org/namespaces/inkscape' version='1.1' i:version='" version             \
  "' width='9in' height='9in' " box "><rect width='90' height='90'/></svg>"
#define TENFOLD(name, of) "<!ENTITY " name " '" TIMES_TEN ("&" of ";") "'>"
#define LAUGHS                                                                                               \
  "<!DOCTYPE svg [<!ENTITY a '" TIMES_TEN ("1 2 3 4 5 ") "'>" TENFOLD ("g", "f") TENFOLD ("f", "e")          \
      TENFOLD ("e", "d") TENFOLD ("d", "c") TENFOLD ("c", "b") TENFOLD ("b", "a") "]>"
#define GREY_PAGE "<rect width='100' height='100' fill='grey'/>"
#define PAGE_BORDER STROKES ("<rect x='.1' y='.1' width='99.8' height='99.8'/>")
#define LAYER(attributes, shapes) "<g groupmode='layer' label='A' " attributes ">" shapes "</g>"

/* A text that is no whole file is put in a root whose unit is the millimetre. */
static const ImportCase cases[] = {
  { "quadratic", "<path d='M0 0Q3 6 6 0T12 0V9H0z'/>", 108 },
  { "cubic", "<path d='M0 0c0 10 10 10 10 0s10-10 10 0v20h-20'/>", 400 },
  { "cubic-area", "<path d='M0 0C0 10 10 10 10 0'/>", 60 },
  { "large-arc", "<path d='M0 0H5A5 5 0 1 1 0-5z'/>", 18.75 * G_PI },
  { "tilted-arc", "<path d='M0 0A2 1 90 0 0 0 40z'/>", 100 * G_PI },
  { "round-rectangle", "<rect width='40' height='20' rx='6' ry='3'/>", 800 - 18 * (4 - G_PI) },
  { "skewed-circle", "<circle r='5' transform='skewX(30) scale(2,-1) rotate(10 1 1)'/>", 50 * G_PI },
  { "percent", "<ellipse rx='10%' ry='5'/>", 50 * G_PI },
  { "use", "<defs><rect id='a' width='2' height='3'/></defs><use href='#a'/><use href='#a' x='2'/>", 12 },
  { "symbol",
    "<symbol id='a' viewBox='0 0 1 1'><rect width='1' height='1'/></symbol><use href='#a' width='7' "
    "height='9'/>",
    49 },
  { "white-hole", "<rect width='100' height='100' fill='white'/>" PLATE "<g fill='#FFF'>" BORE "</g>",
    PLATE_WITH_BORE },
  { "grey-backdrop", "<rect width='100%' height='100%' fill='#eee'/>" PLATE, 800, "background" },
  { "page-sized-plate", "<rect width='100' height='100'/><g fill='#fff'>" BORE "</g>", 1e4 - 25 * G_PI },
  { "black-on-black", PLATE BORE, 800, "joined" },
  { "outlined-in-own-colour", "<g fill='#ccc' stroke='red'>" BORE "<g fill='#CCCCCC'>" PLATE "</g></g>",
    PLATE_WITH_BORE, "taken for holes" },
  { "outlined-island", "<g stroke='red'>" PLATE BORE "<circle cx='10' cy='10' r='2'/></g>",
    PLATE_WITH_BORE + 4 * G_PI, "taken for holes" },
  { "outlined-in-other-colour", "<g stroke='red'>" PLATE "<g fill='blue'>" BORE "</g></g>", 800, "joined" },
  { "outlined-up-to-the-edge",
    "<g stroke='red'><path d='M0 0H40V20H30V10H20V20H0z'/><rect x='22' y='5' width='5' height='5'/></g>", 700,
    "joined" },
  { "outlined-bush", PLATE "<g stroke='red'>" BORE "</g><circle cx='10' cy='10' r='2' fill='white'/>",
    800 - 4 * G_PI, "joined" },
  { "joined-beside-a-hole", "<path fill-rule='evenodd' d='M0 0H40V20H0zM30 5h5v5h-5z'/>" BORE, 775,
    "joined" },
  { "chained-arcs",
    "<g stroke='red'><path d='M0 0H40'/><path d='M40 0A10 10 0 0 1 40 20'/><polyline points='40,20 0,20 "
    "0,15'/><path d='M0 15A5 5 0 0 0 0 5'/><line y1='5'/></g>",
    800 + 37.5 * G_PI },
  { "chained-in-one-path", "<path d='M0 0H40V20M40 20H0V15M0 15A5 5 0 0 0 0 5M0 5V0M20 5h5v5h-5z'/>",
    775 - 12.5 * G_PI },
  { "small-bore-among-lines",
    "<g stroke='red'><path d='M0 0H40V20'/><path d='M40 20H0V0'/><circle cx='5' cy='5' r='.5'/></g>",
    800 - G_PI / 4 },
  { "chained-with-a-gap", "<g stroke='red'><path d='M0 0H40V20'/><path d='M40 20H0V3'/></g>", 0,
    "gap of 3 mm" },
  { "open-but-filled", "<g fill='red' stroke='red'><path d='M0 0H40V20H0'/><path d='M0 0l-9-9'/></g>", 800 },
  { "descendants",
    "<style>svg .cut * { fill: none; stroke: red } g g rect { display: none }</style><g class='cut'>" PLATE
    "<a>" BORE "</a><g><a><rect width='90' height='90'/></a></g></g>",
    PLATE_WITH_BORE },
  { "children",
    "<style>#a>g circle.x.y { fill: white } circle.x { fill: red } #a > rect { display: none }</style><g "
    "id='a'><g>" PLATE "<g><circle class='y x' cx='10' cy='10' r='5'/><circle class='x' cx='30' cy='10' "
    "r='5'/></g></g><rect width='90' height='90'/></g>",
    PLATE_WITH_BORE },
  { "at-rules",
    "<style>@import 'a'; circle { fill: white } @media print { a { fill: red } rect { display: none } "
    "}</style>" PLATE BORE,
    PLATE_WITH_BORE, "intricate" },
  { "style-sheet",
    "<style>/* } */ rect, .a { fill: none; stroke: red } #b { display: none }</style>" PLATE
    "<g class='z a'>" BORE "</g><rect id='b' width='90' height='90'/>",
    PLATE_WITH_BORE },
  { "hidden-layer", PLATE "<g id='Sketch' display='none'><circle r='50'/></g>", 800, "Sketch" },
  { "centre-line", STROKES (PLATE BORE "<path stroke-dasharray='4 1' d='M-5 10H45'/>"), PLATE_WITH_BORE,
    "dashed" },
  { "arrowhead", STROKES (PLATE) "<path d='M50 0l1 .3v-.6z'/>", 800, "arrowheads" },
  { "unfilled-by-nature", "<g stroke='red'><path d='M0 0H4'/><path d='M4 0L0 3'/><line y2='3'/></g>", 6 },
  { "repeated-outline", STROKES (PLATE BORE PLATE BORE), PLATE_WITH_BORE, "2 outlines repeated" },
  { "touching-plates", STROKES (PLATE "<rect x='10' y='20' width='5' height='30'/>"), 950 },
  { "overlapping-plates", STROKES (PLATE "<rect x='10' y='10' width='5' height='40'/>"), 950, "overlap" },
  { "tangent-hole", STROKES (PLATE "<circle cx='10' cy='5' r='5'/>"), PLATE_WITH_BORE },
  { "island", STROKES (PLATE BORE "<circle cx='10' cy='10' r='2'/>"), PLATE_WITH_BORE + 4 * G_PI },
  { "small-gaps", LINES ("M0 0H39.99M40 .01V20.02M40.01 20H0M0 0V20"), 800, "gaps of up to" },
  { "lines-overlap", LINES ("M0 0H30M20 0H40V20H0V0M40 20H0"), 800, "dropped" },
  { "divided-box", LINES ("M0 0H40V20M0 0V20H40M0 2H40M0 18H40M2 2V18M38 2V18"), 800 - 36 * 16,
    "no outline" },
  { "stray-lines", STROKES (PLATE BORE "<path d='M-5 10H45M10-5V25M40 20l9 9h9'/>"), PLATE_WITH_BORE,
    "3 lines" },
  { "open-outline", STROKES (BORE "<path d='M0 0H40V20H0V3'/>"), 0, "gap of 3 mm" },
  { "open-hole", STROKES (PLATE "<path d='M5 5H15V15H5V6'/>"), 0, "gap of 1 mm" },
  { "open-corners", STROKES (BORE "<path d='M1 0H39M40 1V19M39 20H1M0 19V1'/>"), 0, "gap of 1.414 mm" },
  { "bad-path", "\n<path d='M0 0H5V5 L7 oops'/>", 0, "Line 2" },
  { "unclosed-tag", "<g>", 0, "damaged" },
  { "self-use", "<g id='a'><use href='#a'/></g>", 0, "contains itself" },
  { "multiplying",
    "<defs><g id='a'/>" MULTIPLY ("b", "a") MULTIPLY ("c", "b") MULTIPLY ("d", "c") MULTIPLY ("e", "d")
        MULTIPLY ("f", "e") MULTIPLY ("g", "f") "</defs>" MULTIPLY ("h", "g"),
    0, "limit" },
  { "white-rgba", BORE_IN ("fill='RGBA(255, 255, 255, 1)'"), PLATE_WITH_BORE },
  { "white-percent", BORE_IN ("fill='rgb(100% 100% 100% / 100%)'"), PLATE_WITH_BORE },
  { "white-hsl", BORE_IN ("fill='hsl(.5turn,20%,100%)'"), PLATE_WITH_BORE },
  { "white-hwb", BORE_IN ("fill='hwb(none 100% 0%)'"), PLATE_WITH_BORE },
  { "white-oklch", BORE_IN ("fill='oklch(1 0 90)'"), PLATE_WITH_BORE },
  { "white-srgb", BORE_IN ("fill='color(srgb 1 1 1)'"), PLATE_WITH_BORE },
  { "white-icc", BORE_IN ("fill='#ffff icc-color(a, 0, 0, 0, 0)'"), PLATE_WITH_BORE },
  { "white-current", "<g fill='currentColor'>" BORE_IN ("color='white'") "</g>", PLATE_WITH_BORE },
  { "white-fallback", BORE_IN ("fill='url(#gone) white'"), PLATE_WITH_BORE },
  { "white-variable", "<style>:root { --a: #fff }</style>" BORE_IN ("style='fill: var(--a, red)'"),
    PLATE_WITH_BORE },
  { "white-important",
    "<style>g { fill: white !important } #a { fill: red }</style>" BORE_IN ("id='a' style='fill: red'"),
    PLATE_WITH_BORE },
  { "white-swatch",
    "<linearGradient id='a'><stop stop-color='white'/></linearGradient><linearGradient id='b' "
    "href='#a'/>" BORE_IN ("fill='url(#b)'"),
    PLATE_WITH_BORE },
  { "white-veil", BORE_IN ("fill='white' opacity='.2'"), 800, "half opaque" },
  { "one-colour-two-names",
    "<g stroke='red'><g fill='teal'>" PLATE "</g><g fill='hsl(180 100% 25.1%)'>" BORE "</g></g>",
    PLATE_WITH_BORE },
  { "unknown-colour", BLOT ("fill='color-mix(in srgb, red, blue)'"), 8100, "could not be read" },
  { "clear-hex", BLOT ("fill='#1230'"), 800, "Invisible" },
  { "clear-hsla", BLOT ("fill='hsla(0, 0%, 0%, 0.0)'"), 800 },
  { "clear-fill", BLOT ("fill-opacity='0.0%'"), 800 },
  { "tinted", BLOT ("fill='#0003'"), 8100 },
  { "collapsed", "<g visibility='collapse'><circle r='50'/><g visibility='visible'>" PLATE "</g></g>", 800 },
  { "clear-stroke", FRAME ("stroke-opacity='0'"), 800, "Invisible" },
  { "stroke-of-no-width", FRAME ("stroke-width='0mm'"), 800, "Invisible" },
  { "stroke-of-gaps", FRAME ("stroke-dasharray='0 4'"), 800, "Invisible" },
  { "white-stroke", FRAME ("stroke='white'"), 800, "Invisible" },
  { "only-strokes-of-no-width", "<g stroke-width='0'>" STROKES (PLATE BORE) "</g>", PLATE_WITH_BORE },
  { "only-white-strokes", "<g fill='none' stroke='white'>" PLATE BORE "</g>", PLATE_WITH_BORE },
  { "white-with-clear-stroke", PLATE "<circle r='5' fill='white' stroke='#0000'/>", 800 - 6.25 * G_PI },
  { "gapless-dashes", DASHED_BORE ("5px 0, 1em 0%"), PLATE_WITH_BORE },
  { "odd-dashes", DASHED_BORE ("5 0 0"), 800, "dashed" },
  { "one-long-dash", DASHED_BORE ("32"), PLATE_WITH_BORE },
  { "origin", SQUARE ("transform: rotate(.5turn); transform-origin: 35px 10px"), 1000 },
  { "origin-in-view-box", SQUARE ("transform: scaleX(-1); transform-origin: 35%"), 1000 },
  { "origin-in-fill-box",
    SQUARE ("transform: scale(2); transform-box: fill-box; transform-origin: top right"), 1600 },
  { "corner-of-fill-box", SQUARE ("transform: scale(2); transform-box: fill-box"), 2000 },
  { "shift-in-fill-box", SQUARE ("transform: translateY(25%); transform-box: fill-box"), 900 },
  { "group-in-fill-box",
    PLATE "<g transform='scale(2)' style='transform-box: fill-box; transform-origin: center'><circle cx='40' "
          "cy='10' r='2'/></g>",
    800 + 8 * G_PI },
  { "nested-fill-boxes",
    "<style>g { transform: scale(1); transform-box: fill-box }</style>" TIMES_TEN ("<g><g><g>")
        PLATE TIMES_TEN ("</g></g></g>"),
    800 },
  { "rotation-in-a-style", SQUARE ("rotate: 9deg"), 800, "only a style" },
  { "bad-origin", SQUARE ("transform: scale(2); transform-origin: middle"), 0, "transform-origin" },
  { "switch",
    "<switch><title/><circle r='50' requiredExtensions='a'/><circle r='60' systemLanguage='pl'/><g "
    "systemLanguage='de, en-GB'>" PLATE "</g><circle r='70'/></switch>",
    800 },
  { "switch-to-nothing", PLATE "<switch><g/><circle r='70'/></switch>", 800 },
  { "fonts", "<g font-size='20'><g style='font: 700 50%/2 serif'><rect width='4em' height='4ex'/></g></g>",
    800 },
  { "root-font", "<svg font-size='7.5pt'><rect font-size='3' width='4rem' height='2rem'/></svg>", 800,
    "no unit" },
  { "shared-label",
    LAYER ("", PLATE) LAYER ("display='none'", "<circle r='50'/>") LAYER ("fill='#fff'", BORE),
    PLATE_WITH_BORE, "A (2)" },
  { "backdrops",
    "<polygon points='0 0 100 0 100 100 0 100' fill='white'/><path d='M-1-1H101V101H-1' "
    "fill='#eee'/>" BORE_IN ("fill='#eee'"),
    PLATE_WITH_BORE, "background" },
  { "framed-backdrop", "<rect width='100' height='100' fill='white' stroke='red'/>" PLATE, 800,
    "background" },
  { "dark-backdrop", "<rect width='100%' height='100%'/><g fill='white'>" PLATE "</g>" BORE, PLATE_WITH_BORE,
    "background" },
  { "page-sized-box",
    "<rect width='100' height='100'/><path d='M5 5H95V95H5z' fill='white'/><path d='M48 5h4v90h-4z'/>",
    1900 + 360, "as material" },
  { "page-sized-with-outlined-hole",
    "<rect width='100' height='100'/><g fill='white' stroke='red'>" BORE "</g>", 1e4 - 25 * G_PI },
  { "nearly-white-plate",
    "<g fill='#fafafa'>" PLATE "<rect x='30' width='20' height='20'/></g><g fill='white'>" BORE
    "</g><rect x='50' width='5' height='20'/>",
    PLATE_WITH_BORE + 300, "Nearly white" },
  { "nearly-white-hole", BORE_IN ("fill='#fdfdfd'"), PLATE_WITH_BORE },
  { "nearly-white-panel", "<rect width='50' height='30' fill='#fafafa'/>" PLATE, 800, "give them a colour" },
  { "white-in-a-corner", "<path d='M0 0H40V5H5V40H0z'/><circle cx='20' cy='20' r='5' fill='white'/>", 375,
    "give them a colour" },
  { "grey-plate-fills-the-page", GREY_PAGE STROKES (BORE), 1e4 - 25 * G_PI, "as material" },
  { "grey-plate-with-a-pin", GREY_PAGE "<g fill='red'>" BORE "</g>", 1e4, "as material" },
  { "outlines-on-grey", GREY_PAGE STROKES (PLATE BORE), PLATE_WITH_BORE, "background" },
  { "white-on-black", "<rect width='100' height='100' fill='#000'/><g fill='white'>" PLATE "</g>", 800,
    "*Background" },
  { "page-border", PLATE PAGE_BORDER, 800, "*Background" },
  { "page-border-round-outlines", PAGE_BORDER STROKES ("<rect x='9' y='9' width='40' height='20'/>"),
    99.8 * 99.8 - 800, "as material" },
  { "old-inkscape-page-in-pixels",
    "<svg xmlns:i='http://www.inkscape.org/namespaces/inkscape' xmlns:s='urn:s' i:version='0.48.4' "
    "width='900' height='900'><s:namedview i:document-units='mm'/><rect width='90' height='90'/></svg>",
    25.4 * 25.4, "90 pixels" },
  { "old-inkscape", OLD_INKSCAPE ("0.91 r13725", ""), 25.4 * 25.4, "90 pixels" },
  { "old-inkscape-view-box", OLD_INKSCAPE ("0.48.4", "viewBox='0 0 405 405'"), 50.8 * 50.8 },
  { "new-inkscape", OLD_INKSCAPE ("0.92.4", ""), 23.8125 * 23.8125 },
  { "entities",
    "<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'><!ENTITY white 'fill:#fff;'><!ENTITY bore \"<g "
    "style='&white;'>" BORE "</g>\">]><svg xmlns='&ns;'>" PLATE "&bore;</svg>",
    PLATE_WITH_BORE },
  { "entities-multiplying", LAUGHS "<svg>" PLATE "&g;</svg>", 0, "limit" },
  { "entities-multiplying-in-attribute", LAUGHS "<svg id='&g;'>" PLATE "</svg>", 0, "limit" },
  { "entity-in-itself", "<!DOCTYPE svg [<!ENTITY a '&a;'>]><svg>&a;</svg>", 0, "itself" },
  { "pixels-on-paper", "<svg width='2in' height='2in'><rect width='96' height='48'/></svg>", 25.4 * 12.7 },
  { "units-on-shapes", "<svg><rect width='3cm' height='5mm'/></svg>", 150 },
  { "no-unit", "<svg width='400' height='400' viewBox='0 0 100 100'>" PLATE "</svg>", 800, "no unit" },
  { "stretched",
    "<svg width='2cm' height='3cm' viewBox='0 0 1 1' preserveAspectRatio='none'><circle r='1'/></svg>",
    600 * G_PI },
};

static const ImportCase wall_cases[] = {
  { "box", "<g stroke-width='3'>" STROKES (PLATE) "</g>", 360 },
  { "scaled-angle",
    "<g style='stroke-width: .1em' font-size='10' transform='scale(2)'>" LINES ("M0 0V20H10") "</g>", 120 },
  { "loose-lines",
    "<g stroke='red' stroke-width='4'><path d='M0 0H40'/><line x1='20' x2='20' y2='30' "
    "stroke-width='2'/></g>",
    220 },
  { "millimetre", "<g stroke-width='1'>" STROKES (PLATE) "</g>", 120 },
  { "hairline", "<g stroke-width='.5'>" STROKES (PLATE BORE) "</g>", 0 },
  { "unstated-width", STROKES (BORE), 0 },
  { "width-on-the-screen", STROKES ("<circle r='5' stroke-width='3' vector-effect='non-scaling-stroke'/>"),
    0 },
};

static char *
whole_file (const char *text)
{
  if (strstr (text, "<svg") != NULL)
    return g_strdup (text);
  return g_strconcat (
      "<svg xmlns='http://www.w3.org/2000/svg' width='100mm' height='10cm' viewBox='0 0 100 100'>", text,
      "</svg>", NULL);
}

static void
test_case (gconstpointer data)
{
  g_autofree char *text = whole_file (((const ImportCase *) data)->text);

  check_import (data, text);
}

static void
test_walls (gconstpointer data)
{
  g_autofree char *text = whole_file (((const ImportCase *) data)->text);

  check_walls (data, text);
}

static double
area_with (const char *shapes, const ShImportOptions *options)
{
  g_autofree char *text = whole_file (shapes);
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (ShDocument) document = sh_import_with_options (bytes, options, NULL, NULL);
  g_autoptr (ShSection) section = sh_document_section (document, SH_FIT_TOLERANCE, NULL, NULL);

  return sh_section_moments (section, NULL, section->bounds.min).area;
}

static void
test_options (void)
{
  sh_assert_close (area_with (LAYER ("display='none'", BORE) LAYER ("", PLATE),
                              &(ShImportOptions){ .layers = (char *[]){ "A", NULL } }),
                   800, 1e-9);
  sh_assert_close (area_with ("<rect width='100' height='100' fill='#000'/><rect x='9' y='9' width='40' "
                              "height='20' fill='white'/>",
                              &(ShImportOptions){ .layers = (char *[]){ "", "*Background", NULL } }),
                   9200, 1e-9);
  sh_assert_close (area_with (PLATE "<path d='M40 10H70' stroke='red' stroke-width='2'/>" LINES ("M0 30H40"),
                              &(ShImportOptions){ .as_walls = TRUE }),
                   860, 1e-9);
}

static void
test_external_entity_is_not_read (void)
{
  g_autoptr (GFileIOStream) stream = NULL;
  g_autoptr (GFile) file = g_file_new_tmp (NULL, &stream, NULL);
  g_autofree char *text = g_strdup_printf (
      "<!DOCTYPE svg [<!ENTITY more SYSTEM '%s'>]><svg>" PLATE "&more;</svg>", g_file_peek_path (file));

  g_assert_true (g_file_set_contents (g_file_peek_path (file), "<circle r='99'/>", -1, NULL));
  check_import (&(ImportCase){ "entity", .area = 800 }, text);
  g_file_delete (file, NULL, NULL);
}

static void
test_large_picture (void)
{
  g_autofree char *data = g_strnfill (11000000, 'A');
  g_autofree char *text =
      g_strconcat ("<svg><image href='data:image/png;base64,", data, "'/>" PLATE "</svg>", NULL);

  check_import (&(ImportCase){ "picture", .area = 800, .words = "image" }, text);
}

static void
test_deep_nesting (void)
{
  g_autoptr (GString) text = g_string_new ("<svg><defs>");

  for (int i = 0; i < 400000; i++)
    g_string_append (text, i < 200000 ? "<g>" : "</g>");
  check_import (&(ImportCase){ "deep", .words = "limit" },
                g_string_append (text, "</defs>" PLATE "</svg>")->str);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  add_import_cases ("/svg/", cases, G_N_ELEMENTS (cases), test_case);
  add_import_cases ("/svg/walls/", wall_cases, G_N_ELEMENTS (wall_cases), test_walls);
  g_test_add_func ("/svg/options", test_options);
  g_test_add_func ("/svg/external-entity", test_external_entity_is_not_read);
  g_test_add_func ("/svg/large-picture", test_large_picture);
  g_test_add_func ("/svg/deep-nesting", test_deep_nesting);
  return g_test_run ();
}
