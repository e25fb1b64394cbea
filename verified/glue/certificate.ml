(* The verdict on one certificate. *)

open Json
open Form
module C = Checkers

let kinds =
  [ "graph"; "digraph"; "matrix"; "succinct-matrix"; "sandwich"; "arc-model"; "modular-tree"; "glt"; "bijoin-tree";
    "pc-tree"; "nlc-expression"; "rank-decomposition"; "parse-tree"; "bi-parse-tree" ]

let require_version document =
  let version = required { at = ""; unread = members "" document } "gdformat" integer in
  if version < 1 || version > Documents.latest_version then
    fail "unsupported.version" "/gdformat" "gdverify does not know format version %d" version;
  Documents.version := version

let claim name status =
  let failed word code message = [ ("status", String word); ("code", String code); ("message", String message) ] in
  Object (("name", String name) :: (match status with
    | C.Proved -> [ ("status", String "proved") ]
    | C.Refuted (code, message) -> failed "refuted" code message
    | C.Unchecked (code, message) -> failed "unchecked" code message))

let notes certificate (inputs : _ Inputs.t list) =
  let rec has_meta = function
    | Object members -> List.exists (fun (key, x) -> if key = "meta" then x <> Object [] else has_meta x) members
    | Array items -> List.exists has_meta items
    | _ -> false
  in
  let dropped (input : _ Inputs.t) =
    List.filter_map (fun key ->
        Option.map (fun what -> Printf.sprintf "When an input was read, this was %s: %s." key (to_string what))
          (List.assoc_opt key input.meta))
      [ "dropped"; "ignored" ]
  in
  List.concat_map dropped inputs
  @ if has_meta certificate || List.exists (fun (input : _ Inputs.t) -> input.meta <> []) inputs
    then [ "Nothing in `meta` is checked." ] else []

(* The notes say what was left out, and the statement that something was. *)
let qualified statement (inputs : _ Inputs.t list) =
  let has key = List.exists (fun (input : _ Inputs.t) -> List.mem_assoc key input.meta) inputs in
  let clauses =
    (if has "transposed" then [ ", with rows and columns swapped" ] else [])
    @ if has "dropped" || has "ignored" then [ ", without what was left out in reading" ] else []
  in
  String.concat "" ((String.sub statement 0 (String.length statement - 1) :: clauses) @ [ "." ])

(* If inputs are supplied, the claims are decided on those. *)
let decide content coloured count (question : _ Problems.question) certificate held supplied =
  let held = List.map (fun (at, document) -> Inputs.read content at document) held in
  if List.length held <> count then fail "form.schema" "/inputs" "the problem takes %d input(s)" count;
  let supplied = List.map (fun document -> require_version document; Inputs.read content "" document) supplied in
  let inputs = if supplied = [] then held else supplied in
  let values = List.filter_map (fun input -> input.Inputs.value) inputs in
  let all status = List.map (fun _ -> status) question.claims in
  let statuses =
    if supplied <> [] && not (List.length supplied = count && List.for_all2 Inputs.is_same held supplied) then
      all (C.Refuted ("answer.other-input", "the certificate is not about the supplied inputs"))
    else if (match inputs with [ first; second ] -> Inputs.has_clashing_texts first second | _ -> false) then
      all (C.Refuted ("answer.other-input", "the inputs give one colour to two texts"))
    else if List.length values < count then
      all (C.Unchecked ("unchecked.no-input", "an input is named by its digest; supply it with --input"))
    else question.check values
  in
  let strings texts = Array (List.map (fun text -> String text) texts) in
  ( (if List.for_all (( = ) C.Proved) statuses then "valid"
     else if List.exists (function C.Refuted _ -> true | _ -> false) statuses then "invalid"
     else "undecided"),
    ("claims", Array (List.map2 claim question.claims statuses))
    :: List.filter (fun (key, x) -> key = "problem" || (key = "parameters" && x <> Object [])) (members "" certificate)
    @ [ ("inputs", strings (List.map (fun input -> input.Inputs.digest) held));
        ("statement", String (qualified (question.statement (List.exists coloured values)) inputs));
        ("notes", strings (notes certificate inputs)) ] )

(* The verdict's word, and its other members. *)
let verdict certificate supplied =
  require_version certificate;
  let read record =
    let kind = required { record with at = "" } "kind" string in
    if List.mem kind kinds then fail "form.not-certificate" "/kind" "a %s claims nothing; verify a certificate" kind;
    if kind <> "certificate" then fail "unsupported.kind" "/kind" "gdverify does not know the kind %S" kind;
    Documents.header record kind;
    let problem = required record "problem" string in
    let parameters = { at = "/parameters"; unread = defaulted record "parameters" members } in
    let read_problem = Problems.find problem (optional parameters "class" string) in
    if parameters.unread <> [] then fail "form.schema" parameters.at "%s takes no other parameter" problem;
    let witness = Object (defaulted record "witness" members) in
    ( required record "inputs" (list anything),
      required record "answer" (closed (fun answer -> closed (read_problem answer) "/witness" witness)) )
  in
  match closed read "" certificate with
  | held, Problems.Graphs (count, question) ->
      decide Inputs.graph (fun graph -> List.exists (( <> ) 0) graph.colours) count question certificate held supplied
  | held, Problems.Matrices (count, question) ->
      decide Inputs.matrix (Fun.const false) count question certificate held supplied
