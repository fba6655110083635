#include <algorithm>
#include <bit>

#include <fmt/core.h>

#include "report/document.hpp"

namespace vorolab::bench {
namespace {

/// pdflatex stops at a character that its fonts lack. The letters of Latin-1 stay, but for the
/// Icelandic ones, and any other is spelled as its code point.
std::string within_fonts(const std::string& text) {
  std::string result;
  for (std::size_t at = 0; at < text.size();) {
    const auto lead = static_cast<unsigned char>(text[at]);
    const int ones = std::countl_one(lead);
    const std::string bytes = text.substr(at, std::max(ones, 1));
    unsigned code = lead & (0x7fU >> ones);
    for (const char next : bytes.substr(1)) code = code << 6 | (next & 0x3f);
    const bool latin =
        ones == 2 && code >= 0xc0 && code <= 0xff && (code | 0x20) != 0xf0 && (code | 0x20) != 0xfe;
    result += ones == 0 || latin ? bytes : fmt::format("(U+{:04X})", code);
    at += bytes.size();
  }
  return result;
}

std::string escape(const std::string& text) {
  // Empty groups stop ligatures, and keep [ and * from being read as arguments of a line break.
  return within_fonts(substituted(one_line(text), {{'\\', "\\textbackslash{}"},
                                                   {'{', "\\{"},
                                                   {'}', "\\}"},
                                                   {'$', "\\texttt{\\char36}"},
                                                   {'&', "\\&"},
                                                   {'#', "\\#"},
                                                   {'%', "\\%"},
                                                   {'_', "\\_"},
                                                   {'^', "\\textasciicircum{}"},
                                                   {'~', "\\textasciitilde{}"},
                                                   {'<', "\\textless{}"},
                                                   {'>', "\\textgreater{}"},
                                                   {'|', "\\textbar{}"},
                                                   {'"', "\\texttt{\\char34}"},
                                                   {'`', "\\texttt{\\char18}"},
                                                   {'[', "{[}"},
                                                   {'*', "{*}"},
                                                   {'-', "-{}"}}));
}

/// A column of our own notation has variables in italics and true minus signs.
std::string as_formula(const std::string& cell) {
  const auto letter = [&](std::size_t at) {
    return at < cell.size() && std::isalpha(static_cast<unsigned char>(cell[at])) != 0;
  };
  std::string text;
  for (std::size_t at = 0; at < cell.size(); ++at) {
    const bool alone = !letter(at - 1) && !letter(at + 1);
    const bool symbol =
        cell[at] == 'n' || cell[at] == 'a' || cell[at] == 'b' || (cell[at] == '-' && cell != "-{}");
    text += alone && symbol ? fmt::format("${}$", cell[at]) : std::string(1, cell[at]);
  }
  return text;
}

/// Breaks a long header at the space nearest its middle.
std::string stacked(const std::string& header, bool right) {
  if (header.size() < 14) return header;
  const std::size_t middle = header.size() / 2;
  const std::size_t before = header.rfind(' ', middle);
  const std::size_t after = header.find(' ', middle);
  const std::size_t at =
      before != std::string::npos && middle - before <= after - middle ? before : after;
  if (at == std::string::npos) return header;
  return fmt::format(R"(\begin{{tabular}}[b]{{@{{}}{}@{{}}}}{}\\{}\end{{tabular}})",
                     right ? 'r' : 'l', header.substr(0, at), header.substr(at + 1));
}

std::string environment(const Table& table, bool breakable) {
  const Notation notation{escape, "\\textsuperscript{", "}"};
  const auto wrapping = std::count(table.alignment.begin(), table.alignment.end(), 'p');
  const int width = table.header.size() <= 3 ? 60 : wrapping > 1 ? 16 : 20;
  const std::string wrap = fmt::format(R"(>{{\raggedright\arraybackslash}}p{{{}em}})", width);
  const std::string columns = substituted(table.alignment, {{'m', "l"}, {'s', "r"}, {'p', wrap}});
  std::vector<std::string> header = typeset(table, table.header, notation);
  for (std::size_t i = 0; i < header.size(); ++i)
    header[i] = stacked(header[i], table.is_number(i));
  std::string text = fmt::format("\\begin{}{{@{{}}{}@{{}}}}\n\\toprule\n{} \\\\\n\\midrule\n{}",
                                 breakable ? "{longtable}[l]" : "{tabular}", columns,
                                 joined(header, " & "), breakable ? "\\endhead\n" : "");
  for (const auto& row : table.rows) {
    std::vector<std::string> cells = typeset(table, row, notation);
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (table.alignment[i] == 'm' || table.is_number(i)) cells[i] = as_formula(cells[i]);
    }
    // A row that began with a parenthesis would be read as an argument of the rule above it.
    text += (cells.front().starts_with('(') ? "{}" : "") + joined(cells, " & ") + " \\\\\n";
  }
  return text + "\\bottomrule\n\\end" + (breakable ? "{longtable}\n" : "{tabular}\n");
}

constexpr const char* preamble = R"(\documentclass{article}
\usepackage[a4paper,landscape,margin=15mm,includefoot]{geometry}
\usepackage{array,booktabs,graphicx,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\tabcolsep}{4pt}
\begin{document}
)";

}  // namespace

std::string latex_table(const Table& table) { return environment(table, false); }

std::string latex(const Document& document) {
  std::string text = preamble;
  for (const Block& block : document) {
    const std::string words = escape(block.text);
    switch (block.kind) {
      case Block::Kind::title:
        text += "{\\LARGE " + words + "\\par}\n";
        break;
      case Block::Kind::section:
        text += "\\section*{" + words + "}\n";
        break;
      case Block::Kind::subsection:
        text += "\\subsection*{" + words + "}\n";
        break;
      case Block::Kind::paragraph:
        text += words + '\n';
        break;
      case Block::Kind::table:
        // A table that may break needs a second pass to align its header, so only long ones do.
        text +=
            "{\\footnotesize\n" + environment(block.table, block.table.rows.size() > 30) + "}\n";
        break;
      case Block::Kind::figure:
        text += "\\includegraphics{plots/" + block.name + ".pdf}\n";
        break;
    }
    text += '\n';
  }
  return text + "\\end{document}\n";
}

}  // namespace vorolab::bench
