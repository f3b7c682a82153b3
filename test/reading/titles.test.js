import { cases } from "../support/sift";

cases(`
// rule "row of labels": heads the table under a title
TIDY({"Crew",;"Who","Job";"Zoe","cook";"Al","mate"}) → {"Who","Job";"Zoe","cook";"Al","mate"}
// rule "row of labels": is not one whose cells come again
TIDY({"Crew",;"Bo","cook";"Zoe","cook";"Al","mate"}) → {"Crew","";"Bo","cook";"Zoe","cook";"Al","mate"}
// rule "numbered headings": takes years in order
TIDY({"Takings",,;"Outlet",2023,2024;"b",5,7}) → {"Outlet",2023,2024;"b",5,7}
// rule "numbered headings": leaves figures of the size of those below
TIDY({"Takings",,;"a",2023,2024;"b",1900,2200}) → {"Takings","","";"a",2023,2024;"b",1900,2200}
// rule "title over headings": takes a date above common headings
TIDY({45365,;"Date","Item";45366,"pen"}) → {"Date","Item";45366,"pen"}
// rule "title over headings": leaves a list that starts with a heading
TIDY({"Type",;"Text",;"Date","iso";"Flag",}) → {"Type","";"Text","";"Date","iso";"Flag",""}
// rule "title over labels": takes a cell above labels of numbers
TIDY({"Spring",;"Outlet","Takings";"a",1;"b",}) → {"Outlet","Takings";"a",1;"b",""}
// rule "title over labels": leaves a header with a blank corner
TIDY({,"Laps";"Ann","ill";"Bo",5;"Cy",7}) → {"","Laps";"Ann","ill";"Bo",5;"Cy",7}
// rule "lone title": takes a cell above full rows of text
TIDY({"Crew",;,;"Who","Job";"Zoe",;"Al","mate"}) → {"Who","Job";"Zoe","";"Al","mate"}
// rule "lone title": leaves a list, and a header with a blank corner
TIDY({"Crew",;"Zoe",;"Al","mate";"Cy",}) → {"Crew","";"Zoe","";"Al","mate";"Cy",""}
TIDY({,"Venue";"spring","Ely";"autumn","Rye"}) → {"","Venue";"spring","Ely";"autumn","Rye"}
// rule "announced note": may be as full as the header
TIDY({"Printed","2024-03-14";"Item","Qty";"a",1}) → {"Item","Qty";"a",1}
// rule "announced note": leaves a header that starts with such a word
TIDY({"Source","Visits";"Web","few";"Ads",5}) → {"Source","Visits";"Web","few";"Ads",5}
TIDY({"Source","Visits";,;"Web","few";"Ads",5}) → {"Source","Visits";"Web","few";"Ads",5}
TIDY({"Where:","Why:";,;"Ely","fair";"Rye",}) → {"Where:","Why:";"Ely","fair";"Rye",""}
// rule "narrow note": takes two cells above four labels
TIDY({"Bank","ACME",,;"Who","Why","In","Out";"a","x",1,2}) → {"Who","Why","In","Out";"a","x",1,2}
// rule "narrow note": leaves a header that is narrower than its rows
TIDY({"Who","Laps",,;,,,;"Al","ill","x","y";"Bo",5,"z","w"}) → {"Who","Laps","","";"Al","ill","x","y";"Bo",5,"z","w"}
// rule "plainer header": takes a narrower row above common headings
TIDY({"Bank","ACME",;"Name","Team","City";"a","x","Ely"}) → {"Name","Team","City";"a","x","Ely"}
// rule "plainer header": leaves rows as full as the header
TIDY({"Year","Play";1990,"Lear";"Year","Title";1991,"Emma"}) → {"Year","Play";1990,"Lear";"Year","Title";1991,"Emma"}
TIDY({"Label","Sort";,;"Name","Text";"Born","Day"}) → {"Label","Sort";"Name","Text";"Born","Day"}
// rule "better labels": takes names and values between a title and a blank row
TIDY({"Acme",;"Till",4;"Floor","upper";,;"When","Takings";45365,1}) → {"When","Takings";45365,1}
// rule "better labels": leaves the header above a blank row and a word among numbers
TIDY({"Who","Laps";,;"Al","ill";"Bo",5}) → {"Who","Laps";"Al","ill";"Bo",5}
TIDY({,"Mon","Tue";,,;"Al","off","off";"Bo",5,6}) → {"","Mon","Tue";"Al","off","off";"Bo",5,6}
// rule "table above": keeps a narrower table above another
TIDY({"Who","Laps",;"a",1,;"b",2,;"c",3,;"Name","Qty","Note";"d",4,"x"}) → {"Who","Laps","";"a",1,"";"b",2,"";"c",3,"";"Name","Qty","Note";"d",4,"x"}
// rule "table above": does not take two balances for one
TIDY({"Start",1,;"End",5,;"Name","Qty","Note";"d",4,"x"}) → {"Name","Qty","Note";"d",4,"x"}
// rule "label of values": finds the header of a single column
TIDY({"Spring";"Amount";1;2}) → {"Amount";1;2}
TIDY({"Acme Ltd";;"Takings";1;2}) → {"Takings";1;2}
TIDY({"Sales report";"Exported 2024-03-14";;"Q1 2024 takings";1;;2}) → {"Q1 2024 takings";1;2}
// rule "label of values": leaves a stray text among values
TIDY({"Crowd";;"Cancelled";500;600}) → {"Crowd";"Cancelled";500;600}
TIDY({"Score";;"Ill";5;6}) → {"Score";"Ill";5;6}
TIDY({"Paid";;"Unsure";TRUE;FALSE}) → {"Paid";"Unsure";TRUE;FALSE}
TIDY({"Guests";"No";2;3}) → {"Guests";"No";2;3}
TIDY({"Laps";;"ill";5;6}) → {"Laps";"ill";5;6}
TIDY({"Waiting list";;"90 or so";99;86}) → {"Waiting list";"90 or so";99;86}
TIDY({"Shut";;"Burnt down";;1943;;1858}) → {"Shut";"Burnt down";1943;1858}
TIDY({"Channel";;"ABC";"K12N";"K13N"}) → {"Channel";"ABC";"K12N";"K13N"}
// rule "label of values": does not pass values
TIDY({"Laps";5;7;;"Points";1;2}) → {"Laps";5;7;"Points";1;2}
// rule "titled list": finds a common heading under a title
TALLY({"Staff list";;"Name";"Al";"Al"},"headers") → {"Name","Count";"Al",2}
// rule "titled list": leaves lists with gaps, and values that are heading words
TALLY({"Coming";"Yes";;"No";"Yes"},"headers") → {"Coming","Count";"Yes",2;"No",1}
TALLY({"Mailing list";;"No";"Yes";"Yes"},"headers") → {"Mailing list","Count";"Yes",2;"No",1}
TALLY({"Run by";;"State";"Church";"Church"},"headers") → {"Run by","Count";"Church",2;"State",1}
TIDY({"Shopping list";"Date";"Fig"}) → {"Shopping list";"Date";"Fig"}
TIDY({"To do";"Write report";;"Order";"Call"}) → {"To do";"Write report";"Order";"Call"}
TIDY({"Field list";;"Name";"Email";"City"}) → {"Field list";"Name";"Email";"City"}
`);
