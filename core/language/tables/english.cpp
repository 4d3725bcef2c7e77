#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "course,courses,class,classes,subject,subjects,module,modules,unit,paper,disc"},
    {Filler,
     "of,the,in,s,curricular,academic*,total,current,plan,planned,ideal,recommend*,suggested,"
     "study,catalog*,is,list,hour,value,typically,eng,english,short,full,for,per"},
    {CreditsOrCourse, "unit,unidad,unidade,hp"},
    {CreditsInitial, "c,u,k"},
    {SubjectOrCourse, "subject*"},
    {Id, "id,ids,pk,identif*"},
    {Code, "code,codes,key,abbr*,ref"},
    {Name, "name,title,label"},
    {Description, "descri*"},
    {Number, "number,num,no,nr,nbr,n,index"},
    {Count, "num,number of,no of,n,total,has"},
    {Subject, "prefix,dept,department,subj"},
    {Credits, "credit*,cr,crs,cred,creds,crd,ects,ec,ecs,units,points,sch,cu,cus,hp,cats"},
    {Hours, "hours,hour,hrs,hr,h,load,weight"},
    {Workload, "workload,work load,study hours,total hours,effort"},
    {Part, "lecture*,lec,lab,labs,theory,theoretical,practical,practice,tutorial*"},
    {Difficulty, "difficult*"},
    {Status, "status,result"},
    {Term, "term,terms,semest*,semst*,sem,period,session,quarter,quarters,qtr,trimest*"},
    {Quarter, "qua*,qtr,trimest*"},
    {Level, "level,stage,block,when"},
    {Year, "year,years,yr,year level"},
    {Program, "program,programs,programme*,degree,degrees,major,majors"},
    {Track, "track,tracks,concentration*,speciali*,stream,pathway,emphasis"},
    {Category, "category,type,kind,group,group name,section,nature,classification"},
    {ChooseFrom,
     "choose from,choose one,choice,option group,elective group,electives group,pool,"
     "elective pool,slot"},
    {Offered, "offer*,availab*,allowed,season*"},
    {Allowed, "allowed"},
    {Undesired, "undesir*,avoid"},
    {Pinned, "pinned,pin,fixed,locked"},
    {Prerequisite,
     "prereq*,pre "
     "req*,preq*,requisit*,requires,depend*,deps,predecessor*,needs,req,reqs,precedenc*,"
     "antecedent*"},
    {Requirement, "requirement*,pre,after,from,source"},
    {Corequisite, "coreq*,co req*,coprereq*,co prereq*,concurren*,simultan*"},
    {SameTerm, "same term,same semester,sameterm,samesemester"},
    {Strict, "strict*"},
    {RequiredBy,
     "is prereq*,is pre req*,required by,required for,needed for,prerequisite for,"
     "prerequisite of,prerequisite to,prereq for,requiredby,requiredfor,unlocks,leads to,"
     "successor*,postreq*,post req*,dependents"},
    {Excludes, "antireq*,anti req*,exclusion*,excludes,incompatib*,mutually exclusive,preclu*"},
    {Restriction, "restriction*,condition*,standing,limitation*,constraint*"},
    {Remark, "text*,note*,comment*,remark*,type,grade"},
    {Duration, "span,duration,length"},
    {PassRate, "pass rate*,passrate*,passing rate,success rate"},
    {Nothing,
     "none,null,nil,nan,na,n a,no,0,false,not applicable,no prereq*,no pre req*,no coreq*,"
     "none required,no prerequisites required"},
    {Undecided, "unspecified,tbd,tba,variable,varies"},
    {All,
     "all,all courses,all subjects,all modules,all previous,all previous courses,"
     "all previous subjects,all other courses,all others"},
    {Yes, "yes,y,x,1,1 0,true"},
    {No, "n,0 0,pending,planned,to do,todo,in progress,enrolled,current,remaining,incomplete"},
    {Not, "not,no,non"},
    {Done,
     "complete,completed,done,pass,passed,taken,transfer,transferred,waived,exempt*,ap,ib,"
     "credited,earned"},
    {Failed, "fail,failed,withdrawn,dropped"},
    {AnyTerm, "any,both,all,always,either,every,every sem*,every term,each sem*,each term,yes,b"},
    {FullYear, "full year,year long,yearlong,all year,whole year,annual,two semesters,2 semesters"},
    {AlternateYears,
     "even years,odd years,even numbered years,odd numbered years,alternate years,alternating "
     "years,every other year,biennial*"},
    {WorkTerm, "co op,coop,work term,vacation"},
    {Common, "both,common,shared,core"},
    {Total, "total,totals,subtotal,sub total,grand total,sum"},
    {Overall, "overall,general,minimum,min"},
    {Choose, "choose,select,take,pick,complete"},
    {Required, "required,compulsory,mandatory,obligatory,core"},
    {Elective, "elective,electives,optional"},
    {Option, "elect,elec,option,options"},
    {Hardness, "easy,low,light|medium,moderate,average,normal|hard,high,difficult,heavy"},
    {Season,
     "fall,fa,f,autumn,au,aut,harmattan|winter*,wi,win,w|spring,sp,spr,rain "
     "semester|summer,su,sum|odd|even"},
    {Numeral,
     "i,one,first|ii,two,second|iii,three,third|iv,four,fourth|v,five,fifth|vi,six,sixth|vii,"
     "seven,seventh|viii,eight,eighth|ix,nine,ninth|x,ten,tenth|xi,eleventh|xii,twelfth|xiii|"
     "xiv|xv|xvi"},
    {StudyYear, "freshman,freshmen,fr|sophomore,soph|junior,jr|senior,sr,graduating"},
    {TermFiller,
     "st,nd,rd,th,of,the,in,at,and,or,only,every,each,t,q,p,c,ay,academic*,offered,typically"},
    {And, "and,plus,including"},
    {Or, "or"},
    {Either, "either,any of,any one of"},
    {Of, "of,from,of the following,of these,courses from,course from,for"},
    {Any, "any"},
    {OrBetter, "better,higher,above,more,greater"},
    {Grade,
     "grade,grades,minimum grade,min grade,gpa,mark,average,or better,or higher,or above,"
     "or greater"},
    {Consent,
     "consent,permission,approval,approved by,instructor*,placement,exam,examination,test,"
     "score,admission,admitted,declared,enrolled in the,high school,secondary school,"
     "graduate standing,professional standing,graduate,member of,audition,portfolio,"
     "restricted to,majors only,experience,knowledge,familiarity,proficiency"},
    {Equivalent, "equivalen*,equates,equiv,similar"},
    {Recommended,
     "recommend*,suggested,advised,advisable,advisory,desirable,preferred,helpful,encouraged"},
    {Concurrent,
     "concurren*,same term,same semester,same time,simultan*,coreq*,co req*,alongside,"
     "in parallel"},
    {Standing, "standing,status,classification"},
    {AtLeast, "at least,minimum,min,a minimum of,or more,before,req,required,needed,threshold"},
    {NotOpen,
     "not open,no credit,not for credit,may not,cannot,can not,not available,not allowed,"
     "credit limitation*,credit restriction*,credit will not,credit is not,antireq*,anti req*,"
     "exclusion*,excludes,duplicate credit,only one of,not both,will not"},
    {Unless, "unless,without,before,until"},
    {Must, "must,required to,need to"},
    {ProseFiller,
     "a,an,the,of,in,with,for,to,be,is,are,may,can,must,have,has,taken,take,taking,completion,"
     "complete,completed,successful*,passed,pass,passing,prior,previous*,enrollment,enrolment,"
     "registration,credit,course,courses,student*,both,all,following,level,undergraduate,"
     "this,required,also,strongly,highly,s,earned"},
    {But, "but"},
    {Either, "either of,either one of,any from"},
    {Both, "both,both of,all of,each of"},
    {HowMany, "one|two|three|four|five|six"},
    {Consent, "advisor*,adviser*"},
    {Equivalent, "formerly"},
    {Recommended, "preferably,not required"},
    {Concurrent, "co enrol*,co regist*,coenrol*,currently enrolled,current enrol*,same quarter"},
    {TakenWith,
     "taken with,take with,taken together with,taken along with,taken in conjunction with"},
    {Earlier, "before,beforehand,after,prior,previous*,earlier,completion,completed,passed"},
    {BeforeMark, "p,pr,pre"},
    {ConcurrentMark, "c,co,cr,k,registration in,enrollment in,enrolment in"},
    {Plural, "are,all,each,these,either,any"},
    {SeeElsewhere, "see,refer to"},
    {UpperDivision, "upper division,upper level,upper class,upperclass*,upper year"},
    {May, "may,can"},
    {ProseFiller,
     "as,at,on,which,it,been,should,enrolled,enroll,registered,coded,satisfactor*,allowed,"
     "permitted,acceptable,ok,together,only,among"},
    {FinalCourse,
     "thesis,senior seminar,capstone,dissertation,senior project,senior design,final project,"
     "final year project,graduation project,degree project,culminating"},
    {Placement,
     "internship,placement,practicum,student teaching,field experience,"
     "industrial training,clerkship,research project,design project,major project,honours project,"
     "honors project,individual project"},
    {Seminar, "seminar*"},
    {FirstYear,
     "student success,first year,1st year,freshman,freshmen,orientation,university 101,"
     "new student"},
    {Advanced, "advanced,upper,ud,technical elective"},
    {Lab, "lab,labs,laboratory,experimental"},
    {Placeholder,
     "gen ed,gened,general education,ge i,ge ii,ge iii,ge iv,ge v,ge vi,ge vii,ge area,"
     "free choice,of choice,breadth,distribution requirement,concentration course,"
     "core curriculum,minor course,aucc,xxx,xxxx"},
    {OpenChoice,
     "free,open,unrestricted,general,gen,gened,ge,aucc,core,tier,breadth,distribution,"
     "humanit*,social,diversity"},
    {ForeignLanguage, "foreign language,second language,world language,modern language"},
    {Slot, "requirement"},
    {Area,
     "core,area,tier,group,level,humanit*,social,natural science*,lab science,science "
     "and,arts,language,diversity,cultural,general,approved,selected,requirements,req,elec,options,"
     "ge,ud,upper"},
    {Discipline,
     "liberal studies,math,mathematics,science,history,art,literature,writing,advanced "
     "writing,ensemble"},
    {Season, "|||midyear,mid year"},
};

}  // namespace

const Table kEnglish = kEntries;

}  // namespace firefly::language
